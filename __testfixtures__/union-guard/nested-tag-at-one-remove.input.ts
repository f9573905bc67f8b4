interface Bid { terms: { side: "bid" }; ceiling: number }
interface Tender { terms: { side: "tender" }; floor: number }
const raise = (bid: Bid): number => bid.ceiling;
const lower = (tender: Tender): number => tender.floor;

function byChain(order?: Bid | Tender): number {
  if (order?.terms.side === "bid") return raise(order as Bid);
  return 0;
}

function byDeniedChain(order: Bid | Tender | null): number {
  if (order?.terms.side !== "tender") return 0;
  return lower(order as Tender);
}

function byConstant(order: Bid | Tender): number {
  const side = order.terms.side;
  return side === "bid" ? raise(order as Bid) : lower(order as Tender);
}

function byPattern(order: Bid | Tender): string {
  const { side } = order.terms;
  if (side !== "bid") return `no ${side}`;
  return String(raise(order as Bid));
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
