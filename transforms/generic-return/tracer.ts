// The state of one trace, and the steps that its parts share.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { type Access, methodCall } from "../../src/syntax/evaluation.js";
import { isGlobal } from "../../src/types/symbols.js";
import { concrete, type Hole, mapTerm, type Term } from "./term.js";

export interface Tracer {
  readonly owner: FunctionWithBody;
  readonly checker: ts.TypeChecker;
  /** Traces another expression, and adds what it finds on the way to this state. */
  at(this: Tracer, expression: ts.Expression): Term | undefined;
  /** Holes that are called or constructed. Each stands for its result, and its annotation gains a signature. */
  readonly invoked: Map<Hole, ts.CallExpression | ts.NewExpression>;
  /** The annotations of the lists, promises and private fields that the result passes through, each with what it really holds. */
  readonly locals: Map<ts.TypeNode, Term>;
  /** Holes whose value is used where a check has narrowed it, so that the result is more special than they are. */
  readonly narrowed: Set<Hole>;
  /** The reads from a record or a list that the result takes its type from. */
  readonly lookups: Set<Access>;
  /** The promises that are never fulfilled, which the compiler must be told. */
  readonly rejected: Set<ts.NewExpression>;
  readonly visiting: Set<ts.Node>;
}

/** What an element or an argument adds to a list. */
export function itemOf(node: ts.Expression, tracer: Tracer): Term | undefined {
  return ts.isSpreadElement(node) ? itemsOf(node.expression, tracer) : tracer.at(node);
}

export function itemsOf(list: ts.Expression, tracer: Tracer): Term | undefined {
  const [source] =
    ts.isNewExpression(list) && isGlobal(list.expression, "Set", tracer.checker)
      ? (list.arguments ?? [])
      : [];
  const view = methodCall(list);
  const map = view?.method === "values" ? tracer.at(view.object) : undefined;
  if (map?.kind === "map" || map?.kind === "set") return map.of;
  return elementOf(tracer.at(source ?? list), tracer.checker);
}

export function elementOf(term: Term | undefined, checker: ts.TypeChecker): Term | undefined {
  return mapTerm(term, (each) => {
    const element = each.kind === "concrete" ? each.type.getNumberIndexType() : undefined;
    return each.kind === "array" || each.kind === "set" ? each.of : element && concrete(element, checker);
  });
}
