const SIZE = /^(\d+)(\w+)$/;
const sizes = { match: (name: string) => (name ? { bytes: 1 } : null) };

function unitOf(text: string): string {
  const found = SIZE.exec(text) as RegExpExecArray;
  return found[2].toLowerCase();
}

function bytesOf(name: string): string {
  const size = sizes.match(name) as { bytes: number };
  return size.bytes.toFixed();
}

export const result = [unitOf("4KB"), bytesOf("a")];
export const wrong = () => unitOf("");
