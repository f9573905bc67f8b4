export const baseName = (path: string) => (path.split("/").pop() as string).trim(); // left: proven-already

export function list(names: Map<string, string>, show: (name: string) => void): void {
  for (const key of names.keys()) show((names.get(key) as string).trim()); // left: proven-already
}

export function unit(text: string): string | undefined {
  return /\d(px)/.test(text) ? (text.match(/\d(px)/) as RegExpMatchArray)[1] : undefined; // left: proven-already
}
