class Account { owner = "ada" }
class Savings extends Account { rate = 0.02 }

function interest(account: Account): number {
  return (account as Savings).rate * 100;
}
const rateOf = (account: Account): number => (account as Savings).rate ?? 0;

export const result = [interest(new Savings()), rateOf(new Savings()), rateOf(new Account())];
export const wrong = () => interest(new Account());
