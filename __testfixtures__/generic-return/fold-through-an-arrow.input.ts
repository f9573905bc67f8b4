export function foldLeft(items: any[], step: (sum: any, item: any) => any, start: any): any {
  return items.reduce((sum, item) => step(sum, item), start);
}

export function countInto(words: any[], counts: any): any { // left: returns-any-value
  return words.reduce((seen, word) => { seen[word] = 1; return seen; }, counts);
}

export const result = [foldLeft(["a", "bc"], (sum, word) => sum + word.length, 0), countInto(["a"], {})];
