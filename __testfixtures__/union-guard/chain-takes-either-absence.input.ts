interface Paid {
  kind: "paid";
  cents: number;
  refund?(): void;
}
interface Free {
  kind: "free";
}

function hasPrice(ticket: Paid | Free | null): boolean {
  return (ticket as Paid)?.cents !== undefined;
}
function isDear(ticket: Paid | Free | undefined): boolean {
  return (ticket as Paid)?.cents === 900;
}
export function cancel(ticket: Paid | Free | null): void {
  (ticket as Paid)?.refund?.();
}

const none: (Paid | Free | null)[] = [];
const cleared: Record<string, Paid | Free | undefined> = Object.create({ first: null });

export const result = [hasPrice(none[0]), isDear(cleared.first), hasPrice({ kind: "paid", cents: 1 })];
