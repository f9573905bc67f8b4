function descend(keys: any[], step: (at: any, key: any) => any, root: any): any { // left: from-any
  return keys.reduce((at, key) => step(at, key), root);
}

type Chapter = { chapterTitle: string };
type Verse = { verseText: string };
function textAt(keys: string[], root: Chapter | Verse): string {
  const found = descend(keys, (at, key) => Reflect.get(at, key), root);
  return (found as Verse).verseText ?? "none"; // left: from-any
}

export const result = textAt(["chapterTitle"], { chapterTitle: "One" });
