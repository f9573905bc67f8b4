const SIZE = /^(\d+)(\w+)$/;
const sizes = { match: (name: string) => (name ? { bytes: 1 } : null) };

function unitOf(text: string): string {
  const found = SIZE.exec(text);
  if (!found) throw new TypeError("Expected text to match SIZE");
  return found[2].toLowerCase();
}

function bytesOf(name: string): string {
  const size = sizes.match(name);
  if (!size) throw new TypeError("Expected size to be defined");
  return size.bytes.toFixed();
}

export const result = [unitOf("4KB"), bytesOf("a")];
export const wrong = () => unitOf("");
