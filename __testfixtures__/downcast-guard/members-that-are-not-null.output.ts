interface Loan {
  title: string;
  returnedAt: Date | null;
  note?: string | null;
}
type Returned = Loan & { returnedAt: Date };
type Noted = Loan & { note: string };

const yearOf = (loan: Returned): number => loan.returnedAt.getUTCFullYear();

function isReturned(value: Loan): value is Returned {
  return value.returnedAt !== null;
}

function closedIn(loan: Loan): number {
  if (!isReturned(loan)) return 0;
  return yearOf(loan);
}

function closed(loans: Loan[]): Returned[] {
  return loans.filter((loan): loan is Returned => loan.returnedAt !== null);
}

// A note that is not null may still be missing.
function noted(loans: Loan[]): Noted[] {
  return loans.filter((loan) => loan.note !== null) as Noted[]; // left: to-type-arguments
}

const loans: Loan[] = [
  { title: "Atlas", returnedAt: new Date(0) },
  { title: "Ode", returnedAt: null, note: "late" },
];
export const result = [loans.map(closedIn), closed(loans), noted(loans)];
