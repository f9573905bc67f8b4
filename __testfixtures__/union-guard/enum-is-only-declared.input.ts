declare enum Rank {
  Captain = 0,
  Crew = 1,
}
type Captain = { rank: Rank.Captain; orders: string[] };
type Crew = { rank: Rank.Crew };

function countOrders(sailor: Captain | Crew): number {
  return (sailor as Captain).orders.length;
}

const captain: Captain = { rank: 0, orders: ["row"] };
export const result = countOrders(captain);
