export function foldLeft<T, U>(items: T[], step: (sum: U, item: T) => U, start: U): U {
  return items.reduce((sum, item) => step(sum, item), start);
}

export function countInto(words: any[], counts: any): any { // left: returns-any-value
  return words.reduce((seen, word) => { seen[word] = 1; return seen; }, counts);
}

export const result = [foldLeft(["a", "bc"], (sum, word) => sum + word.length, 0), countInto(["a"], {})];
