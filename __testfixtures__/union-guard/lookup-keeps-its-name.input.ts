function sizeOf(shelves: Map<string, string[]>, room: string): number {
  if (shelves.has(room)) {
    const books = shelves.get(room) as string[];
    return books.length;
  }
  return 0;
}

function titlesIn(shelves: Map<string, string[]>, room: string, books: string[]): string[] {
  if (shelves.has(room)) {
    const books = shelves.get(room) as string[]; // left: passed-on
    return books;
  }
  return books;
}

export const result = [sizeOf(new Map([["hall", ["a"]]]), "hall"), titlesIn(new Map(), "hall", ["b"])];

export function firstIn(shelves: Map<string, string[]>, room: string): string {
  if (!shelves.has(room)) return "";
  // They stand in the order in which they were bought.
  const books = shelves.get(room) as string[]; // left: passed-on
  return titlesIn(shelves, room, books).join();
}
