interface Row { id: number }
const VERBS = ["GET", "HEAD"];
const isSafe = (verb?: string) => verb !== undefined && VERBS.includes(verb);
const isUnsafe = (verb: string | null) => verb === null || !["GET"].includes(verb);

function following(rows: Row[], focused?: Row): Row[] {
  const index = focused ? rows.indexOf(focused) : -1;
  return focused && index >= 0 ? rows.slice(index + 1) : [];
}

const placeOf = (rows: Row[], focused?: Row) => rows.indexOf(focused as Row); // left: passed-on

function hoisted(rows: Row[], focused?: Row): number {
  const index = rows.indexOf(focused as Row); // left: passed-on
  if (!focused) return read();
  return 0;
  function read() { return index; }
}

const isNext = (queue: { nextVerb?: string }) => VERBS.includes(queue.nextVerb as string); // left: passed-on
const queue = { verbs: ["GET", "PUT"], get nextVerb() { return this.verbs.shift(); } };

const rows = [{ id: 1 }, { id: 2 }];
const gaps = [rows[0], rows[5]];
export const result = [isSafe(), isSafe("GET"), isUnsafe(null), following(rows, rows[0]), following(gaps), placeOf(gaps), hoisted(gaps), isNext(queue)];
