class Ledger {
  lines = 1;
}

function bookFor(name: string) {
  class Book extends Ledger {
    headings = [name];
  }
  return {
    open: (): Ledger => new Book(),
    width: (ledger: Ledger): number => (ledger as Book).headings?.length ?? 0, // left: reads-worse
  };
}

export const result = bookFor("a").width(bookFor("b").open());
