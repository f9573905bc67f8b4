type Paid = { plan: "paid"; cents: number };
type Free = { plan: "free" };
const lines: string[] = [];
const logger = { debug: (line: string) => lines.push(line) };

function report(order: Paid | Free): string {
  logger.debug(`${(order as Paid).cents / 100} euros`); // left: passed-on
  return order.plan;
}

function body(order: Paid | Free): string {
  return JSON.stringify({ euros: (order as Paid).cents / 100 }); // left: passed-on
}

export const result = [report({ plan: "free" }), body({ plan: "free" })];
