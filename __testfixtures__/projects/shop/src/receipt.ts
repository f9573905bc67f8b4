import { type CardPayment, formatCents, type Payment } from "./payments";

export function paymentLine(payment: Payment): string {
  if ((payment as CardPayment).last4 !== undefined) {
    return `Card ending ${(payment as CardPayment).last4}`;
  }
  return "Voucher";
}

export function totalLine(cents: number): string {
  return `Total ${formatCents(cents as number)}`;
}
