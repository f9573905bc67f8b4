export function total(counts: (number | undefined)[]): string {
  return counts.map((count) => count as number).join(); // left: passed-on
}

export function pathOf(folder: string | null, name: string): string {
  return `${folder as string}/${name}`; // left: passed-on
}

export function lengthOf(given: string | undefined): number {
  if (!given) return 0;
  // Safe assertion, since it has been tested.
  return (given as string).length; // left: explained
}
