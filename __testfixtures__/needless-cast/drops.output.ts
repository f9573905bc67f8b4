type Id = string;
interface Account { id: Id; balance: number }
const account: Account = { id: "a", balance: 2 };
const show = (text: string): string => text;

export const result = [
  show(account.id),
  account.balance + 1,
  show(account.id),
  show(account.id),
  [1, 2] as const,
];
