interface Batch {
  entries: number[];
}

function numbersOf(source: Batch | Iterable<number>): number[] {
  return Object.hasOwn(source, "entries") // left: inherited-key
    ? (source as Batch).entries // left: passed-on
    : [...(source as Iterable<number>)]; // left: members-look-alike
}

export const result = numbersOf([1]);
