// Some built-ins convert their argument first. A cast that feeds them another type becomes that conversion.
import { ts } from "ts-morph";
import type { Transform } from "../src/model/transform.js";
import { castToCall } from "../src/syntax/edits.js";
import { methodCall } from "../src/syntax/evaluation.js";
import { holder, wrapped } from "../src/syntax/nodes.js";
import { has, isAny, isNullish, membersOf } from "../src/types/kinds.js";
import { isFromLibrary, symbolOf } from "../src/types/symbols.js";

type Conversion = "Number" | "String";

/** `Number.isNaN` and `Number.isFinite` convert nothing, and are not among them. */
const CONVERSIONS = new Map<string, Conversion>([
  ["isNaN", "Number"],
  ["isFinite", "Number"],
  ["parseInt", "String"],
  ["parseFloat", "String"],
  ["Number.parseInt", "String"],
  ["Number.parseFloat", "String"],
]);

export const explicitCoercion: Transform = {
  name: "explicit-coercion",
  summary: "Spells out the conversion that `isNaN`, `parseInt` and their kin make of a cast argument.",
  example: { before: "isNaN(input as any)", after: "isNaN(Number(input))" },
  *plan(site, { checker, program }) {
    if (site.kind !== "cast") return;
    const call = holder(site.node);
    if (!ts.isCallExpression(call) || call.arguments[0] !== wrapped(site.node)) return;
    const method = methodCall(call);
    const isPatternTest = method?.method === "test" && ts.isRegularExpressionLiteral(method.object);
    const conversion = isPatternTest ? "String" : CONVERSIONS.get(call.expression.getText());
    if (!conversion || !isFromLibrary(symbolOf(call.expression, checker), program)) return;
    if (!isFromLibrary(checker.resolveName(conversion, call, ts.SymbolFlags.Value, false), program)) return;
    const source = checker.getTypeAtLocation(site.operand);
    const wanted = conversion === "Number" ? ts.TypeFlags.NumberLike : ts.TypeFlags.StringLike;
    const others = membersOf(source).filter((each) => !has(each, wanted));
    // Where the cast only denies `undefined`, a conversion would hide the missing value as well as the cast does.
    if (isAny(source) || others.every(isNullish)) return;
    // A cast to one member of a union may be true, which the tests can show and a guard can check.
    if (others.length < membersOf(source).length && !isAny(checker.getTypeFromTypeNode(site.node.type)))
      return;
    // An object would be spelled `[object Object]`, which is a mistake to mend and not to write down.
    if (conversion === "String" && others.some((each) => has(each, ts.TypeFlags.Object))) return;
    yield {
      kind: "fix",
      grade: "checked",
      why: `The call applies \`${conversion}\` to its argument anyway, except that it threw on a ${conversion === "Number" ? "bigint" : "symbol"}.`,
      edits: castToCall(site.node, conversion),
    };
  },
};
