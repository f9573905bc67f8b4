interface Cash { coins: number }
interface Cheque { bank: string }

function coinsOf(payment: Cash | Cheque): number {
  return "coins" in payment ? payment.coins : 0;
}
export function isCheque(payment: any): boolean {
  return payment.hasOwnProperty("bank"); // left: from-any
}
function bankOf(payment?: Cash | Cheque): string {
  const hasBank = payment && "bank" in payment;
  return hasBank ? payment.bank : "none";
}

const payments: (Cash | Cheque)[] = [{ coins: 2 }, { bank: "north" }];
export const result = [bankOf(), payments.map((each) => [coinsOf(each), isCheque(each), bankOf(each)])];
