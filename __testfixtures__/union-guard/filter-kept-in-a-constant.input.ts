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

const books: (Loan | Shelved)[] = [{ state: "shelved" }, { state: "lent", days: 3, isLate: true }];
export const result = [overdue(books), withSpare(books)];
