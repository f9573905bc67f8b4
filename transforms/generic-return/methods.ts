// What the standard methods of lists, maps, promises and functions give.
import { ts } from "ts-morph";
import type { methodCall } from "../../src/syntax/evaluation.js";
import { hasBody, soleResult } from "../../src/syntax/nodes.js";
import { isGlobal } from "../../src/types/symbols.js";
import { awaited, concrete, type Follow, isWithin, type Term, tuple, union, wrap } from "./term.js";

type MethodCall = NonNullable<ReturnType<typeof methodCall>>;

export interface Followers {
  readonly at: Follow;
  readonly itemsOf: Follow;
  /** What a callback returns. */
  readonly resultOf: Follow;
}

const SAME_ARRAY = /^(slice|filter|reverse|sort|splice|toSorted|toReversed)$/;
const ONE_ELEMENT = /^(pop|shift|at|find|findLast)$/;

export function followMethod(
  member: MethodCall,
  checker: ts.TypeChecker,
  followers: Followers,
): Term | undefined {
  const { at, itemsOf, resultOf } = followers;
  const { object, method, call } = member;
  const [first, second] = call.arguments;
  if (isGlobal(object, "Array", checker))
    return method === "from" && first && !second ? wrap("array", itemsOf(first)) : undefined;
  if (isGlobal(object, "Object", checker) && method === "values" && first) {
    const record = at(first);
    return record?.kind === "record" ? wrap("array", record.of) : undefined;
  }
  if (isGlobal(object, "Promise", checker))
    return first && wrap("promise", combined(method, first, checker, followers));

  const receiver = at(object);
  const absent = concrete(checker.getUndefinedType(), checker);
  switch (receiver?.kind) {
    case "array":
      if (SAME_ARRAY.test(method)) return receiver;
      if (ONE_ELEMENT.test(method)) return union([receiver.of, absent]);
      if (method === "concat") return wrap("array", union([receiver.of, ...call.arguments.map(itemsOf)]));
      if (method === "reduce" && first && second && isHandedOver(first))
        return union([at(second), resultOf(first)]);
      if (method === "reduce" && first && !second) {
        const picked = resultOf(first);
        return picked && isWithin(picked, receiver.of) ? receiver.of : undefined;
      }
      if (method === "flat") return !first && receiver.of.kind === "array" ? receiver.of : undefined;
      if (method === "flatMap") {
        const lists = first && resultOf(first);
        return lists?.kind === "array" ? lists : undefined;
      }
      return method === "map" && first ? wrap("array", resultOf(first)) : undefined;
    case "map":
      return method === "get" ? union([receiver.of, absent]) : undefined;
    case "promise": {
      if (method === "finally") return receiver;
      if (!first || (method !== "then" && method !== "catch")) return undefined;
      const results = call.arguments.map(resultOf);
      return wrap("promise", awaited(union(method === "catch" ? [receiver, ...results] : results), checker));
    }
    case "function":
      return /^(call|apply)$/.test(method) ? receiver.of : undefined;
    default:
      return undefined;
  }
}

/** A named step of a fold, or an arrow that only calls one. Any other body may build up the seed in place. */
function isHandedOver(step: ts.Expression): boolean {
  const result = hasBody(step) ? soleResult(step) : undefined;
  return result && ts.isCallExpression(result)
    ? [result.expression, ...result.arguments].every(ts.isIdentifier)
    : ts.isIdentifier(step);
}

/** What `Promise.all`, `race` or `any` resolves with. */
function combined(
  method: string,
  list: ts.Expression,
  checker: ts.TypeChecker,
  { at, itemsOf }: Followers,
): Term | undefined {
  const isSpelledOut = ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isSpreadElement);
  const places = (): (Term | undefined)[] =>
    (isSpelledOut ? list.elements.map(at) : [itemsOf(list)]).map((each) => awaited(each, checker));
  if (method === "all") return isSpelledOut ? tuple(places()) : wrap("array", union(places()));
  return method === "race" || method === "any" ? union(places()) : undefined;
}
