interface Bid { terms: { side: "bid" }; ceiling: number }
interface Tender { terms: { side: "tender" }; floor: number }
const raise = (bid: Bid): number => bid.ceiling;
const lower = (tender: Tender): number => tender.floor;

function isBid(value: Bid | Tender): value is Bid {
  return value.terms.side === "bid";
}

function byChain(order?: Bid | Tender): number {
  if (order && isBid(order)) return raise(order);
  return 0;
}

function isTender(value: Bid | Tender): value is Tender {
  return value.terms.side === "tender";
}

function byDeniedChain(order: Bid | Tender | null): number {
  if (!order || !isTender(order)) return 0;
  return lower(order);
}

function byConstant(order: Bid | Tender): number {
  return isBid(order) ? raise(order) : lower(order);
}

function byPattern(order: Bid | Tender): string {
  const { side } = order.terms;
  if (!isBid(order)) return `no ${side}`;
  return String(raise(order));
}

function byStaleCopy(order: Bid | Tender, amend: (order: Bid | Tender) => void): number {
  const side = order.terms.side;
  amend(order);
  return side === "bid" ? raise(order as Bid) : 0; // left: passed-on
}

const orders: (Bid | Tender)[] = [{ terms: { side: "bid" }, ceiling: 9 }, { terms: { side: "tender" }, floor: 2 }];
export const result = [
  [byChain, byDeniedChain, byConstant, byPattern].map((each) => orders.map((order) => each(order))),
  [byChain(), byDeniedChain(null)],
  byStaleCopy({ terms: { side: "bid" }, ceiling: 4 }, (order) => Object.assign(order, { terms: { side: "void" } })),
];
