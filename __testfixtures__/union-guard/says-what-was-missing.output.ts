const SIZE = /^(\d+)(\w+)$/;
const sizes = new Map([["a", { bytes: 1 }]]);

function unitOf(text: string): string {
  const found = SIZE.exec(text);
  if (!found) throw new TypeError("Expected text to match SIZE");
  return found[2].toLowerCase();
}

function bytesOf(name: string): string {
  const s = sizes.get(name);
  if (!s) throw new TypeError("Expected sizes.get(name) to be defined");
  return s.bytes.toFixed();
}

export const result = [unitOf("4KB"), bytesOf("a")];
export const wrong = () => unitOf("");
