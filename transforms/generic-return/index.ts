// An `any` return becomes a type parameter where a parameter flows to the result, and the real type elsewhere.
import { ts } from "ts-morph";
import { isFoundPresent } from "../../src/guards/uses/proven.js";
import { withFreed } from "../../src/types/freed.js";
import { type Fix, left, type Outcomes } from "../../src/model/fix.js";
import type {
  AnyReturnSite,
  Context,
  FunctionWithBody,
  OtherSite,
  Transform,
} from "../../src/model/transform.js";
import { dropAnnotation } from "../../src/syntax/annotations.js";
import { replace } from "../../src/syntax/edits.js";
import { callOn } from "../../src/syntax/evaluation.js";
import {
  castAround,
  collect,
  encloses,
  hasModifier,
  holder,
  isAnyKeyword,
  isConst,
  isFunctionValue,
  returnsOf,
  unwrap,
} from "../../src/syntax/nodes.js";
import { alwaysLeaves, isExported } from "../../src/syntax/statements.js";
import { nameOfFunction, signatureChange, usesOf } from "../../src/types/callers.js";
import { inferringDeclaration } from "../../src/types/surface.js";
import { constantValue, declarationOf } from "../../src/types/symbols.js";
import { feedsInference } from "../../src/types/flow.js";
import { has, involvesAny, isNullish, membersOf } from "../../src/types/kinds.js";
import { isBeliedByCallers, servesNoCaller } from "./arguments.js";
import { isFilledFromData } from "./assigned.js";
import { typeCallbacks } from "./callbacks.js";
import { isFaithful } from "./faithful.js";
import { isFixed, isLeftOpen } from "./fixed.js";
import { fieldOf } from "./holder.js";
import { isPresenceAssumed, missesOf } from "./lookups.js";
import { isTraceable, ownersOf } from "./owners.js";
import { isShownPresent } from "./presence.js";
import { withOtherReaders } from "./readers.js";
import { fixesFor } from "./signature.js";
import {
  alternatives,
  awaited,
  concrete,
  holesOf,
  mapTerm,
  partsOf,
  present,
  type Term,
  union,
  wrap,
} from "./term.js";
import { toListFix } from "./to-list.js";
import { createTracer, trace } from "./trace.js";
import type { Tracer } from "./tracer.js";
import { uniformFix } from "./uniform.js";

export const genericReturn: Transform = {
  name: "generic-return",
  summary:
    "Replaces an `any` return with a type parameter, or with the real type, and drops the callers' casts.",
  example: {
    before: "const first = (items: any[]): any => items[0];",
    after: "const first = <T>(items: T[]): T => items[0];",
  },
  finds: (node) => ownersOf(node).length > 0,
  *plan(site, context) {
    if (site.kind === "any-return")
      yield* isFixed(site.node, context) ? [left("fixed-signature")] : retype(site.node, site, context);
    if (site.kind !== "other") return;
    for (const owner of ownersOf(site.node)) {
      if (!mayReturn(owner, site.node, context.checker)) continue;
      if (owner.type && !isTraceable(site.node)) {
        const fix = uniformFix(owner, context);
        if (fix && !isFixed(owner, context)) yield* withFreed(fix, castsOfCalls(owner, context));
      } else if (!isFixed(owner, context)) yield* retype(owner, site, context);
    }
  },
};

/** A written return type is planned once, for its first `any`. */
function mayReturn(owner: FunctionWithBody, keyword: ts.Node, checker: ts.TypeChecker): boolean {
  if (owner.type) return collect(owner.type, ts.isTypeNode).find(isAnyKeyword) === keyword;
  const signature = returnsOf(owner).some(Boolean) ? checker.getSignatureFromDeclaration(owner) : undefined;
  return signature !== undefined && involvesAny(signature.getReturnType(), checker);
}

/** A function that is not declared as `any` changes only where a parameter or a private field gives its result. */
function isSource(keyword: ts.Node, result: Term, { owner, locals, invoked }: Tracer): boolean {
  // An option such as `render(h: any)` is called by a framework, and a signature for `h` would be made up.
  const isOption = ts.isObjectLiteralExpression(owner.parent) || ts.isPropertyAssignment(owner.parent);
  if (!owner.type && (isOption || [...invoked.values()].some((call) => call.arguments?.length))) return false;
  const holes = holesOf(result);
  // `T extends { id: unknown }` in order to return `T["id"]` is more than such a function asked for.
  const readsMember = partsOf(result).some((part) => part.kind === "keyed" && typeof part.key === "string");
  if (readsMember || !holes.every((hole) => encloses(owner, hole))) return false;
  const [first] = [...holes, ...[...locals.keys()].filter((each) => !encloses(owner, each))];
  return owner.type ? first !== undefined : first === keyword;
}

function* retype(node: FunctionWithBody, site: AnyReturnSite | OtherSite, context: Context): Outcomes {
  const { checker } = context;
  const toList = encloses(node, site.node) ? toListFix(node, context) : undefined;
  if (toList) yield* withFreed(toList, castsOfCalls(node, context));
  const tracer = createTracer(node, checker);
  const absent = concrete(checker.getUndefinedType(), checker);
  const isAsync = hasModifier(node, ts.SyntaxKind.AsyncKeyword);
  const returned = returnsOf(node);
  const termOf = (value: ts.Expression | undefined): Term | undefined =>
    value ? asTested(value, trace(value, tracer), tracer) : absent;
  const terms = returned.map(termOf);
  const misses = missesOf(node, tracer.lookups, context);
  const traced = misses && union([...terms, ...misses.filter(Boolean).map(termOf)]);
  const result = isAsync ? awaited(traced, checker) : traced;
  if (site.kind === "other" && !(result && isSource(site.node, result, tracer))) return;
  if (result && !node.type && servesNoCaller(result, node, context)) return;
  if (result) typeCallbacks(result, tracer);
  const isUnknown = (term: Term): boolean => term.kind === "concrete" && has(term.type, ts.TypeFlags.Unknown);
  if (
    !misses ||
    !result ||
    partsOf(result).some(isUnknown) ||
    !isFaithful(result, tracer) ||
    [...tracer.locals.keys()].some((annotation) => isFilledFromData(annotation, context)) ||
    (holesOf(result).length > 0 && isBeliedByCallers(result, tracer, context))
  ) {
    if (site.kind === "any-return") yield* admitUnknown(site, context);
    return yield left("returns-any-value");
  }

  const isEmpty = alternatives(result).every((term) => term.kind === "concrete" && isNullish(term.type));
  const fallsThrough = ts.isBlock(node.body) && !alwaysLeaves(node.body);
  // `return null`, `{}` or a bare `throw` is a stand-in for what an override or a later version will give.
  const isBlank = ts.isBlock(node.body) && node.body.statements.length === 0;
  if (isEmpty && (returned.some((each) => each !== undefined) || !fallsThrough || isBlank))
    return yield left("fixed-signature");
  if (isLeftOpen(result, node, checker)) return yield left("fixed-signature");
  if (isLongWinded(result, node) || (nameOfFunction(node) && returned.some(hasTag)))
    return yield left("cannot-name-type");
  // A `switch` or `try` may return on every path. The compiler knows.
  const results = isEmpty
    ? [concrete(checker.getVoidType(), checker)]
    : [
        isRequired(returned, result, context) || mayBeFilledFirst(returned, tracer)
          ? present(result, checker)
          : undefined,
        result,
        fallsThrough ? union([result, absent]) : undefined,
      ];
  const fixesOf = (each: Term | undefined, isSpelledOut: boolean): Fix[] => {
    const term = isAsync ? wrap("promise", each) : each;
    return term ? fixesFor(term, tracer, context, isSpelledOut) : [];
  };
  const mayBeBare = !misses.includes(undefined) || isPresenceAssumed(node, context);
  const fixes = [
    ...(misses.includes(undefined) ? fixesOf(union([result, absent]), true) : []),
    ...(mayBeBare ? results.flatMap((each) => fixesOf(each, misses.some(Boolean))) : []),
  ].flatMap((fix) => withOtherReaders(fix, tracer, context));
  for (const fix of fixes) yield* withFreed(fix, castsOfCalls(node, context));
  if (site.kind === "any-return" && fixes.length === 0 && isFunctionValue(node) && !nameOfFunction(node))
    yield* leaveToInference(site, result);
  const isHeld = holesOf(result).some((hole) => fieldOf(hole, node));
  yield left(fixes.length > 0 ? "callers-rely-on-any" : isHeld ? "returns-any-value" : "cannot-name-type");
}

/** A constant is not missing behind a test for that, though the lookup that gave it may be. */
function asTested(
  value: ts.Expression,
  term: Term | undefined,
  { owner, checker }: Tracer,
): Term | undefined {
  return constantValue(value, checker) && isShownPresent(value, owner)
    ? mapTerm(term, (each) => (each.kind === "concrete" ? present(each, checker) : each))
    : term;
}

/** Whether the function hands its argument back only once it has turned `null` and `undefined` away. */
function isRequired(
  returned: readonly (ts.Expression | undefined)[],
  result: Term,
  context: Context,
): boolean {
  return (
    result.kind === "hole" &&
    returned.every((node) => node && isFoundPresent({ node, cast: { operand: node } }, context))
  );
}

/** A variable that gets its real type may be filled before it is returned. The compiler knows. */
function mayBeFilledFirst(
  returned: readonly (ts.Expression | undefined)[],
  { checker, locals }: Tracer,
): boolean {
  const retyped = [...locals.keys()].filter(isAnyKeyword).map(({ parent }) => parent);
  const isFilled = (variable: ts.Declaration | undefined): boolean =>
    variable !== undefined &&
    !ts.isParameter(variable) &&
    (retyped.includes(variable) ||
      (retyped.length > 0 && ts.isVariableDeclaration(variable) && !isConst(variable)));
  return returned.every((value) => value && isFilled(declarationOf(value, checker)));
}

/** Nobody writes more members than this into `Omit<{ ... }, keyof T> & T`. */
const MAX_DEFAULTS = 2;

/** Whether a merge would spell out many defaults, or a literal's members for a function that had no return type. */
function isLongWinded(result: Term, { type }: FunctionWithBody): boolean {
  const isLong = (layer: Term, index: number): boolean =>
    layer.kind === "object" && (!type || (index === 0 && layer.fields.size > MAX_DEFAULTS));
  return partsOf(result).some((part) => part.kind === "merge" && part.terms.some(isLong));
}

/** `{ success: false }` is one case of a union that has a name somewhere, and `boolean` would hide that. */
function hasTag(result: ts.Expression | undefined): boolean {
  const literal = result && unwrap(result);
  const isTag = (member: ts.Node): boolean =>
    /^(success|ok|done): (true|false)$|^(type|kind|status|tag): ["']/.test(member.getText());
  return !!literal && ts.isObjectLiteralExpression(literal) && literal.properties.some(isTag);
}

/** Where all callers are in sight and cope with it, `unknown` stops the `any` from spreading. */
function* admitUnknown({ node, returnType }: AnyReturnSite, context: Context): Outcomes {
  const name = nameOfFunction(node);
  const uses = name && !isExported(node) ? usesOf(name, context).filter((use) => !encloses(node, use)) : [];
  // A function that builds its result has a type for it, which only a person can name.
  const isBuilt = (result: ts.Expression | undefined): boolean =>
    result !== undefined &&
    ts.isObjectLiteralExpression(constantValue(result, context.checker) ?? unwrap(result));
  if (uses.length === 0 || !uses.every(callOn) || returnsOf(node).every(isBuilt)) return;
  // As the inferred result of a caller, `unknown` would go on to places that need more.
  const isHandedOn = (call: ts.Expression): boolean =>
    feedsInference(call, context.checker) && ts.isFunctionLike(inferringDeclaration(call) ?? call);
  if (uses.flatMap((use) => callOn(use) ?? []).some(isHandedOn)) return;
  yield {
    kind: "fix",
    grade: "types-only",
    why: "The result can be anything, and no caller relies on `any`.",
    edits: [
      replace(
        returnType,
        ts.isUnionTypeNode(returnType) ? "unknown" : returnType.getText().replace("any", "unknown"),
      ),
    ],
    changes: signatureChange(node),
  };
}

/** A callback needs no return type if the compiler can infer a real one. */
function* leaveToInference({ returnType }: AnyReturnSite, result: Term): Outcomes {
  if (partsOf(result).some(({ kind }) => kind === "hole" || kind === "keyed")) return;
  const edits = dropAnnotation(returnType);
  yield { kind: "fix", grade: "types-only", why: "The compiler infers the real type.", edits };
}

/** One that allows for a missing result may know more than the new signature, and is judged once that stands. */
function castsOfCalls(node: FunctionWithBody, context: Context): ts.AssertionExpression[] {
  const name = nameOfFunction(node);
  const allowsAbsence = ({ type }: ts.AssertionExpression): boolean =>
    membersOf(context.checker.getTypeFromTypeNode(type)).some(isNullish);
  return (name ? usesOf(name, context) : []).flatMap((use) => {
    const result = ts.isAccessor(node) ? use : callOn(use);
    const parent = result && holder(result);
    const value = parent && ts.isAwaitExpression(parent) ? parent : result;
    const cast = value && castAround(value);
    return cast && !allowsAbsence(cast) ? cast : [];
  });
}
