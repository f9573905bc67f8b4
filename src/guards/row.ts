// The one plan that spans values: a row of constants that each need only to be there share a check.
import { ts } from "ts-morph";
import type { Fix } from "../model/fix.js";
import { memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { dropCast, indentOf, insertBelow } from "../syntax/edits.js";
import { isWholeCast } from "../syntax/nodes.js";
import { neighbour, siblingsOf, statementOf } from "../syntax/statements.js";
import { styleOf } from "../syntax/style.js";
import { evidenceOn } from "./evidence/evidence.js";
import { throwIf } from "./rewrite/check.js";
import { chooseTest } from "./test/choose.js";
import { claimsPresence } from "./test/claim.js";
import { isOnlyNullish } from "./test/narrowing.js";
import { demandOf } from "./uses/demand.js";
import { findLeads } from "./uses/leads.js";
import { useOf } from "./uses/uses.js";
import { type Cast, type Value, valueOf } from "./value.js";

/** The constants of a block that each need only to be there, and that one check behind the last can serve. */
const rows = memoWithin((statements: readonly ts.Statement[], context: Context): Cast[] => {
  const values = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ initializer }) =>
      initializer && isWholeCast(initializer) ? valueOf(initializer, context) : [],
    );
  const members = values.length > 1 ? values.filter((value) => isCheckedAtOnce(value, context)) : [];
  const end = members.at(-1)?.casts[0].node.end ?? 0;
  return members
    .filter(({ views }) => views.every(({ node }) => node.pos > end))
    .map(({ casts }) => casts[0]);
});

export function rowAround(cast: Cast, context: Context): Cast[] {
  const statement =
    cast.constant && claimsPresence(cast, context.checker) ? statementOf(cast.constant) : undefined;
  const block = statement && siblingsOf(statement);
  const row = block ? rows(block, context) : [];
  return row.length > 1 && row.includes(cast) ? row : [];
}

/** Whether the value's whole plan is `if (!value) throw`, right below its constant. */
function isCheckedAtOnce({ casts: [cast, other], views }: Value, context: Context): boolean {
  const declaration = !other && !cast.alias && cast.constant ? statementOf(cast.constant) : undefined;
  const leads =
    declaration &&
    findLeads(
      views.map((view) => useOf(view, context)),
      "statement",
      context,
    );
  const [lead, second] = Array.isArray(leads) ? leads : [];
  if (!declaration || lead?.kind !== "check" || second || lead.above !== neighbour(declaration, 1))
    return false;
  const demand = demandOf([lead], cast, context);
  const narrowing = chooseTest(demand, evidenceOn(cast, demand.keys, context), context);
  return narrowing?.kind === "narrowing" && isOnlyNullish(narrowing) && narrowing.isTruthy === true;
}

/** One check below a row of constants, in place of one below each. */
export function checkTogether(row: readonly Cast[]): Fix[] {
  const names = row.flatMap(({ constant }) => constant?.name.getText() ?? []);
  const last = row.at(-1)?.node;
  const statement = last && statementOf(last);
  if (!statement) return [];
  const style = styleOf(statement.getSourceFile());
  const message = `Expected ${names.slice(0, -1).join(", ")} and ${names.at(-1)} to be defined`;
  const lines = throwIf(names.map((name) => `!${name}`).join(" || "), message, indentOf(statement), style);
  const edits = [...row.flatMap(({ node }) => dropCast(node)), insertBelow(statement, lines)];
  const why = "The code needs each of these values to be defined, and now says so.";
  return [{ kind: "fix", grade: "checked", why, edits, throws: true }];
}
