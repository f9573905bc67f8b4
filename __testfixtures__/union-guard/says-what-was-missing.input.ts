const SIZE = /^(\d+)(\w+)$/;
const sizes = new Map([["a", { bytes: 1 }]]);

function unitOf(text: string): string {
  const found = SIZE.exec(text) as RegExpExecArray;
  return found[2].toLowerCase();
}

function bytesOf(name: string): string {
  const s = sizes.get(name) as { bytes: number };
  return s.bytes.toFixed();
}

export const result = [unitOf("4KB"), bytesOf("a")];
export const wrong = () => unitOf("");
