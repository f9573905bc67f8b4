type Cheque = { payee: string };
type Cash = { notes: number };

function payeeOf(payment?: Cheque | Cash): string {
  if (!payment?.hasOwnProperty("payee")) return "bearer";
  return (payment as Cheque).payee;
}
export const result = [payeeOf(), payeeOf({ notes: 1 }), payeeOf({ payee: "Ada" })];
