declare enum Rank {
  Captain = 0,
  Crew = 1,
}
type Captain = { rank: Rank.Captain; orders: string[] };
type Crew = { rank: Rank.Crew };

function isCaptain(value: Captain | Crew): value is Captain {
  return "orders" in value;
}

function countOrders(sailor: Captain | Crew): number {
  if (!isCaptain(sailor))
    throw new TypeError("Expected sailor to be a Captain");
  return sailor.orders.length;
}

const captain: Captain = { rank: 0, orders: ["row"] };
export const result = countOrders(captain);
