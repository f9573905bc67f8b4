import { type CardPayment, formatCents, type Payment } from "./payments";

const FEE_RATE = 0.02;

export function refundFee(payment: Payment): string {
  return formatCents((payment as CardPayment).cents * FEE_RATE);
}

export function queueRefund(queue: CardPayment[], payment: Payment): void {
  queue.push(payment as CardPayment);
}
