interface Settled {
  flags: { paid: true };
  sum: number;
}
interface Owing {
  flags: { paid: false };
}
interface Disputed {
  flags: { paid: boolean };
}

const settledOf = (bill: Settled | Owing): Settled | null => (bill.flags.paid ? (bill as Settled) : null);
const maybeSettled = (bill: Settled | Disputed): Settled | null => (bill.flags.paid ? (bill as Settled) : null); // left: passed-on

const strictlySettled = (bill: Settled | Owing): Settled | null => (bill.flags.paid === true ? (bill as Settled) : null); // left: passed-on
const storedBill: Settled | Owing = JSON.parse('{ "flags": { "paid": 1 }, "sum": 4 }');

const isOverLimit = (bill: object) =>
  bill.hasOwnProperty("limit") ? (bill as { limit: number }).limit > 3 : false; // left: nothing-to-narrow, missing-member

export const result = [
  settledOf({ flags: { paid: true }, sum: 2 }),
  settledOf({ flags: { paid: false } }),
  maybeSettled({ flags: { paid: true } }),
  [settledOf(storedBill), strictlySettled(storedBill)],
  isOverLimit({ limit: 4 }),
];
