class Account { owner = "ada" }
class Savings extends Account { rate = 0.02 }

function interest(account: Account): number {
  if (!(account instanceof Savings)) throw new TypeError("Expected account to be a Savings");
  return account.rate * 100;
}
const rateOf = (account: Account): number => (account instanceof Savings ? account.rate : 0);

export const result = [interest(new Savings()), rateOf(new Savings()), rateOf(new Account())];
export const wrong = () => interest(new Account());
