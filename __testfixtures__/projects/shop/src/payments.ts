export interface CardPayment {
  method: "card";
  cents: number;
  last4: string;
}

export interface VoucherPayment {
  method: "voucher";
  code: string;
}

export type Payment = CardPayment | VoucherPayment;

export function formatCents(cents: number): string {
  return `€${(cents / 100).toFixed(2)}`;
}
