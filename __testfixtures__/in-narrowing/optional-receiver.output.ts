type Cheque = { payee: string };
type Cash = { notes: number };

function payeeOf(payment?: Cheque | Cash): string {
  if (!payment || !("payee" in payment)) return "bearer";
  return payment.payee;
}
export const result = [payeeOf(), payeeOf({ notes: 1 }), payeeOf({ payee: "Ada" })];
