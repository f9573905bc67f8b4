interface Loan { state: "lent"; days: number; isLate: boolean }
interface Shelved { state: "shelved" }

function overdue(books: (Loan | Shelved)[]) {
  const late = books.filter((book) => book.state === "lent" && book.isLate);
  late.sort((a, b) => (a as Loan).days - (b as Loan).days);
  return late.reduce((sum, book) => sum + (book as Loan).days, 0);
}

function withSpare(books: (Loan | Shelved)[]) {
  const late = books.filter((book) => book.state === "lent" && book.isLate);
  late.push({ state: "shelved" });
  return late.map((book) => (book as Loan).days); // left: passed-on
}

export function firstCells(rows: unknown[]) {
  const filled = rows.filter((row) => Array.isArray(row) && row.length > 0);
  return filled.map((row) => (row as string[])[0]); // left: from-unknown
}

export function noteLengths(cards: { note?: string }[]) {
  const noted = cards.filter((card) => card.note !== undefined);
  return noted.map((card) => (card.note as string).length); // left: proven-already
}

const books: (Loan | Shelved)[] = [{ state: "shelved" }, { state: "lent", days: 3, isLate: true }];
export const result = [overdue(books), withSpare(books)];
