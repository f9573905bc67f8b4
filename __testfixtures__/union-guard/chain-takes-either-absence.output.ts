interface Paid {
  kind: "paid";
  cents: number;
  refund?(): void;
}
interface Free {
  kind: "free";
}

function isPaid(value: Paid | Free): value is Paid {
  return "cents" in value;
}

function hasPrice(ticket: Paid | Free | null): boolean {
  return !!ticket && isPaid(ticket) && ticket.cents !== undefined;
}
function isDear(ticket: Paid | Free | undefined): boolean {
  return !!ticket && isPaid(ticket) && ticket.cents === 900;
}
export function cancel(ticket: Paid | Free | null): void {
  if (ticket && "refund" in ticket) ticket.refund?.();
}

const none: (Paid | Free | null)[] = [];
const cleared: Record<string, Paid | Free | undefined> = Object.create({ first: null });

export const result = [hasPrice(none[0]), isDear(cleared.first), hasPrice({ kind: "paid", cents: 1 })];
