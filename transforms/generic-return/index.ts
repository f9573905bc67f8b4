// An `any` return becomes a type parameter where a parameter flows to the result, and the real type elsewhere.
import { ts } from "ts-morph";
import { withFreed } from "../../src/guards/freed.js";
import type { Edit } from "../../src/model/edit.js";
import { type Fix, left, type Outcomes } from "../../src/model/fix.js";
import type { AnyReturnSite, Context, FunctionWithBody, Transform } from "../../src/model/transform.js";
import { replace } from "../../src/syntax/edits.js";
import { callOn } from "../../src/syntax/evaluation.js";
import { hasModifier, holder, isCast, isWholeCast, returnsOf } from "../../src/syntax/nodes.js";
import { alwaysLeaves } from "../../src/syntax/statements.js";
import { nameOfFunction, signatureChange, usesOf } from "../../src/types/callers.js";
import { isNullish } from "../../src/types/kinds.js";
import { subtypesWith } from "../../src/types/owners.js";
import { symbolOf } from "../../src/types/symbols.js";
import { declareTypeParameters, fill, spell, type Speller, spellType } from "./spell.js";
import { alternatives, concrete, type Hole, partsOf, type Term, union, wrap } from "./term.js";
import { awaited, trace, type Tracer } from "./trace.js";

export const genericReturn: Transform = {
  name: "generic-return",
  summary:
    "Replaces an `any` return with a type parameter, or with the real type, and drops the callers' casts.",
  example: {
    before: "const first = (items: any[]): any => items[0];",
    after: "const first = <T>(items: T[]): T => items[0];",
  },
  *plan(site, context) {
    if (site.kind === "any-return") yield* retype(site, context);
  },
};

function* retype(site: AnyReturnSite, context: Context): Outcomes {
  const { node } = site;
  const { checker } = context;
  if (node.asteriskToken || isOverloadedOrOverridden(node, context)) return yield left("fixed-signature");
  const tracer: Tracer = { owner: node, checker, invoked: new Map(), visiting: new Set() };
  const absent = concrete(checker.getUndefinedType(), checker);
  const isAsync = hasModifier(node, ts.SyntaxKind.AsyncKeyword);
  const returned = returnsOf(node);
  const traced = union(returned.map((each) => (each ? trace(each, tracer) : absent)));
  const result = isAsync ? awaited(traced, false, checker) : traced;
  if (!result) return yield left("returns-any-value");

  const isEmpty = alternatives(result).every((term) => term.kind === "concrete" && isNullish(term.type));
  const fallsThrough = ts.isBlock(node.body) && !alwaysLeaves(node.body);
  // `return null`, `{}` or a bare `throw` is a stand-in for what an override or a later version will give.
  const isStandIn =
    isEmpty &&
    (returned.some((each) => each !== undefined) ||
      !fallsThrough ||
      node.body.getText().replaceAll(/\s/g, "") === "{}");
  if (isStandIn) return yield left("fixed-signature");
  // A `switch` or `try` may return on every path. The compiler knows.
  const results = isEmpty
    ? [concrete(checker.getVoidType(), checker)]
    : [result, ...(fallsThrough ? [union([result, absent])] : [])];
  for (const each of results) {
    const term = isAsync ? wrap("promise", each) : each;
    const fix = term && fixFor(site, term, tracer, context);
    if (!fix) return yield left("cannot-name-type");
    yield* withFreed(fix, castsOfCalls(node, context));
  }
  yield left("callers-rely-on-any");
}

function isOverloadedOrOverridden(node: FunctionWithBody, context: Context): boolean {
  const name = nameOfFunction(node);
  const declarations = (name && symbolOf(name, context.checker)?.declarations) ?? [];
  if (declarations.filter(ts.isFunctionLike).length > 1) return true;
  if (!name || !ts.isClassLike(node.parent)) return false;
  // An override that returns `any` would compile against the new type, whatever it really gives.
  const base = context.checker.getTypeAtLocation(node.parent);
  return subtypesWith(name.text, base, context).some((type) => type !== base && type.getBaseTypes()?.length);
}

function castsOfCalls(node: FunctionWithBody, context: Context): ts.AssertionExpression[] {
  const name = nameOfFunction(node);
  return (name ? usesOf(name, context) : []).flatMap((use) => {
    let value: ts.Node | undefined = callOn(use);
    while (value && ts.isExpression(value) && !isWholeCast(value)) {
      const parent = holder(value);
      value = isCast(parent) || ts.isAwaitExpression(parent) ? parent : undefined;
    }
    return value && isWholeCast(value) ? [value] : [];
  });
}

function fixFor(
  { node, returnType }: AnyReturnSite,
  term: Term,
  tracer: Tracer,
  context: Context,
): Fix | undefined {
  const speller: Speller = { owner: node, context, names: new Map(), keys: new Map(), imports: [] };
  const text = spell(term, speller);
  const isGeneric = partsOf(term).some(({ kind }) => kind === "hole" || kind === "keyed");
  if (
    !text ||
    text.length > 80 ||
    (isGeneric && (ts.isAccessor(node) || (!nameOfFunction(node) && !ts.isFunctionDeclaration(node))))
  )
    return undefined;

  const edits: Edit[] = [replace(returnType, text)];
  const declared: string[] = [];
  for (const [hole, name] of speller.names) {
    const [, indexed] = [...speller.keys].find(([key]) => (key.type ?? key) === hole) ?? [];
    const annotation = annotationFor(hole, name, tracer, speller);
    if (!annotation) return undefined;
    edits.push(fill(hole, annotation));
    declared.push(indexed ? `${name} extends keyof ${speller.names.get(indexed)}` : name);
  }
  return {
    kind: "fix",
    grade: "types-only",
    why: isGeneric
      ? "The result comes from a parameter, so it has that parameter's type."
      : `Every \`return\` gives \`${text}\`.`,
    edits: [...edits, ...declareTypeParameters(node, declared)],
    imports: speller.imports,
    changes: signatureChange(node),
  };
}

/** The type parameter itself, or for a hole that is called or constructed, a signature that gives it. */
function annotationFor(
  hole: Hole,
  name: string,
  { invoked, checker }: Tracer,
  speller: Speller,
): string | undefined {
  const call = invoked.get(hole);
  if (!call) return name;
  const parameters = (call.arguments ?? []).map((argument, index) => {
    const type = ts.isSpreadElement(argument)
      ? undefined
      : spellType([checker.getTypeAtLocation(argument)], speller);
    return type && `${ts.isIdentifier(argument) ? argument.text : `arg${index}`}: ${type}`;
  });
  if (parameters.includes(undefined) || (!ts.isParameter(hole.parent) && !ts.isParameter(hole)))
    return undefined;
  return `${ts.isNewExpression(call) ? "new " : ""}(${parameters.join(", ")}) => ${name}`;
}
