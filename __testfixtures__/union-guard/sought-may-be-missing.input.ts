interface Row { id: number }
const VERBS = ["GET", "HEAD"];
const isSafe = (verb?: string) => VERBS.includes(verb as string);
const isUnsafe = (verb: string | null) => !["GET"].includes(verb as string);

function following(rows: Row[], focused?: Row): Row[] {
  const index = rows.indexOf(focused as Row);
  return focused && index >= 0 ? rows.slice(index + 1) : [];
}

const placeOf = (rows: Row[], focused?: Row) => rows.indexOf(focused as Row); // left: passed-on

const rows = [{ id: 1 }, { id: 2 }];
const gaps = [rows[0], rows[5]];
export const result = [isSafe(), isSafe("GET"), isUnsafe(null), following(rows, rows[0]), following(gaps), placeOf(gaps)];
