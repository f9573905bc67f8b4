// The `any` parameters of a function's callbacks, each tied to the hole whose values it is given.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { callOn, methodCall } from "../../src/syntax/evaluation.js";
import {
  collect,
  encloses,
  hasBody,
  holder,
  isAnyKeyword,
  positionOf,
  returnsOf,
  uncast,
  unwrap,
} from "../../src/syntax/nodes.js";
import { allCallsOf } from "../../src/types/callers.js";
import { referencesTo } from "../../src/types/symbols.js";
import { isFaithful } from "./faithful.js";
import { fieldOf } from "./holder.js";
import { alternatives, type Hole, holesOf, type Term, union } from "./term.js";
import { createTracer, trace } from "./trace.js";
import type { Tracer } from "./tracer.js";
import { VISITS } from "./variables.js";

export interface Link {
  /** The `any` of a callback's parameter. */
  readonly annotation: ts.TypeNode;
  /** More than one where the callback is fed its own result, as in a fold. They share a type parameter. */
  readonly sources: readonly Hole[];
}

export function linksOf({ owner, checker }: Tracer): Link[] {
  return owner.parameters.flatMap(({ name, type }) => {
    if (!type || !ts.isFunctionTypeNode(type) || !ts.isIdentifier(name)) return [];
    const uses = referencesTo(name, checker);
    return type.parameters.flatMap(({ type: annotation, dotDotDotToken }, index) => {
      if (!annotation || !isAnyKeyword(annotation) || dotDotDotToken) return [];
      const tracer = createTracer(owner, checker);
      const given = union(uses.map((use) => argumentAt(use, index, tracer)));
      if (!given || !alternatives(given).every(({ kind }) => kind === "hole")) return [];
      const sources = [...new Set(holesOf(given))];
      const isOne = sources.length === 1 || sources.includes(type.type);
      const isOwn = tracer.invoked.size === 0 && !sources.some((hole) => fieldOf(hole, owner));
      return isOne && isOwn && isFaithful(given, tracer) ? [{ annotation, sources }] : [];
    });
  });
}

/** What the callers' own steps of a fold give. One that is `any` would pass for the seed's type, whatever it is. */
export function stepResults(
  links: readonly Link[],
  owner: FunctionWithBody,
  context: Context,
): ts.Expression[] {
  const steps = links.flatMap(({ annotation, sources }) =>
    sources.length > 1 ? owner.parameters.filter((each) => encloses(each, annotation)) : [],
  );
  return steps
    .flatMap((step) =>
      allCallsOf(owner, context).flatMap(
        (call) => (ts.isCallExpression(call) && call.arguments[positionOf(step)]) || [],
      ),
    )
    .map(unwrap)
    .flatMap((callback) => (hasBody(callback) ? returnsOf(callback) : []))
    .flatMap((result) => (result ? [uncast(result)] : []));
}

/** `(item: any)` in a callback to the list that is returned gets the item's type, so that its uses are checked. */
export function typeCallbacks(result: Term, { owner, checker, locals }: Tracer): void {
  for (const { name, type } of collect(owner.body, ts.isParameter)) {
    const isLoose = type && isAnyKeyword(type) && ts.isIdentifier(name);
    const item = isLoose ? trace(name, createTracer(owner, checker)) : undefined;
    if (type && item?.kind === "hole" && holesOf(result).includes(item.hole)) locals.set(type, item);
  }
}

function argumentAt(use: ts.Identifier, index: number, tracer: Tracer): Term | undefined {
  const call = callOn(use);
  if (call) {
    const argument = call.arguments.some(ts.isSpreadElement) ? undefined : call.arguments[index];
    return argument && trace(argument, tracer);
  }
  const taker = methodCall(holder(use));
  const receiver = taker?.call.arguments[0] === use ? trace(taker.object, tracer) : undefined;
  if (taker?.method === "then" && receiver?.kind === "promise") return index === 0 ? receiver.of : undefined;
  if (!taker || receiver?.kind !== "array") return undefined;
  if (taker.method === "reduce") return [trace(taker.call, tracer), receiver.of][index];
  const isItem = index === 0 ? VISITS.test(taker.method) : index === 1 && taker.method === "sort";
  return isItem ? receiver.of : undefined;
}
