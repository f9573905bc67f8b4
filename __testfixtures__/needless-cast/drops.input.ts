type Id = string;
interface Account { id: Id; balance: number }
const account: Account = { id: "a", balance: 2 };
const show = (text: string): string => text;
type Text = string;

export const result = [
  show(account.id as Text),
  (account as any).balance + 1,
  show(<string>account.id),
  show(account.id as unknown as string),
  [1, 2] as const,
];
