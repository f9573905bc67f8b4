declare enum Rank {
  Captain,
  Crew,
}
type Captain = { rank: Rank.Captain; orders: string[] };
type Crew = { rank: Rank.Crew };

function countOrders(sailor: Captain | Crew): number {
  return (sailor as Captain).orders.length;
}

export const result = countOrders({ rank: 0, orders: ["row"] });
