// A type written in terms of the `any`s in a signature, each of which could become a type parameter.
import { ts } from "ts-morph";
import { has, involvesAny, isNullish } from "../../src/types/kinds.js";

/** An `any` keyword, or a parameter that has no type. */
export type Hole = ts.TypeNode | ts.ParameterDeclaration;

export type Term =
  | { readonly kind: "hole"; readonly hole: Hole }
  | { readonly kind: "keyed"; readonly hole: Hole; readonly key: ts.ParameterDeclaration | string }
  | { readonly kind: "omit"; readonly hole: Hole; readonly keys: readonly string[] }
  | { readonly kind: Wrapper; readonly of: Term }
  | { readonly kind: "object"; readonly fields: ReadonlyMap<string, Term> }
  | { readonly kind: "union"; readonly terms: readonly Term[] }
  | { readonly kind: "tuple"; readonly terms: readonly Term[] }
  /** Objects laid over each other. A later one's members replace an earlier one's. */
  | { readonly kind: "merge"; readonly terms: readonly Term[] }
  /** `constant` names a value of this type, where the type has no name of its own. */
  | { readonly kind: "concrete"; readonly type: ts.Type; readonly constant?: string }
  | { readonly kind: "this" };

/** `function` and `constructor` wrap their result; `record`, `map` and `set` their values. Any iterable is a `set`. */
export type Wrapper =
  "array" | "promise" | "function" | "constructor" | "record" | "map" | "set" | "non-null" | "awaited";

export type Follow = (node: ts.Expression) => Term | undefined;

/** What a recursive call adds to a function's result. */
export const NOTHING: Term = { kind: "union", terms: [] };

export function alternatives(term: Term): readonly Term[] {
  return term.kind === "union" ? term.terms : [term];
}

export function union(terms: readonly (Term | undefined)[]): Term | undefined {
  const known = terms.filter((term) => term !== undefined);
  if (known.length < terms.length) return undefined;
  const flat = known.flatMap(alternatives);
  return flat.length === 1 ? flat[0] : { kind: "union", terms: flat };
}

export function tuple(terms: readonly (Term | undefined)[]): Term | undefined {
  return terms.every((term) => term !== undefined) ? { kind: "tuple", terms } : undefined;
}

export function wrap(kind: Wrapper, of: Term | undefined): Term | undefined {
  return of && { kind, of };
}

/** Applies `step` to each alternative. */
export function mapTerm(term: Term | undefined, step: (each: Term) => Term | undefined): Term | undefined {
  return term && union(alternatives(term).map(step));
}

export function partsOf(term: Term): Term[] {
  const inner =
    "of" in term
      ? [term.of]
      : term.kind === "object"
        ? [...term.fields.values()]
        : "terms" in term
          ? term.terms
          : [];
  return [term, ...inner.flatMap(partsOf)];
}

export function holesOf(term: Term): Hole[] {
  return partsOf(term).flatMap((part) => ("hole" in part ? [part.hole] : []));
}

export function concrete(type: ts.Type, checker: ts.TypeChecker): Term | undefined {
  return involvesAny(type, checker) ? undefined : { kind: "concrete", type };
}

/** What `await`, `then` or an async function's `return` makes of a value. The caller may have passed a promise. */
export function awaited(term: Term | undefined, checker: ts.TypeChecker): Term | undefined {
  return mapTerm(term, (each) => {
    if (each.kind === "promise" || each.kind === "awaited") return awaited(each.of, checker);
    if (each.kind === "concrete") {
      const type = checker.getAwaitedType(each.type) ?? each.type;
      return has(type, ts.TypeFlags.Never) ? NOTHING : concrete(type, checker);
    }
    if (each.kind === "hole" && isInPromise(each.hole)) return each;
    return each.kind === "hole" || each.kind === "keyed" || each.kind === "non-null"
      ? wrap("awaited", each)
      : each;
  });
}

function isInPromise({ parent }: Hole): boolean {
  return ts.isTypeReferenceNode(parent) && unwrapAnnotation(parent)?.kind === "promise";
}

export function present(term: Term | undefined, checker: ts.TypeChecker): Term | undefined {
  return mapTerm(term, (each) => {
    if (each.kind !== "concrete")
      return each.kind === "hole" || each.kind === "keyed" ? wrap("non-null", each) : each;
    return isNullish(each.type) ? NOTHING : concrete(checker.getNonNullableType(each.type), checker);
  });
}

const WRAPPERS = new Map<string, Wrapper>([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Promise", "promise"],
  ["PromiseLike", "promise"],
  ["Record", "record"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Iterable", "set"],
  ["NonNullable", "non-null"],
  ["Awaited", "awaited"],
]);

/** The wrapper that a type annotation spells, and the annotation inside it. */
export function unwrapAnnotation(node: ts.TypeNode): { kind: Wrapper; inner: ts.TypeNode } | undefined {
  if (ts.isParenthesizedTypeNode(node)) return unwrapAnnotation(node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return unwrapAnnotation(node.type);
  if (ts.isArrayTypeNode(node)) return { kind: "array", inner: node.elementType };
  if (ts.isFunctionTypeNode(node)) return { kind: "function", inner: node.type };
  if (ts.isConstructorTypeNode(node)) return { kind: "constructor", inner: node.type };
  if (ts.isTypeLiteralNode(node)) {
    const [only, second] = node.members;
    return only && !second && ts.isIndexSignatureDeclaration(only)
      ? { kind: "record", inner: only.type }
      : undefined;
  }
  const kind = ts.isTypeReferenceNode(node) ? WRAPPERS.get(node.typeName.getText()) : undefined;
  const inner = ts.isTypeReferenceNode(node) ? node.typeArguments?.at(-1) : undefined;
  return kind && inner && { kind, inner };
}

function isFixedPlace(node: ts.TypeNode): boolean {
  if (ts.isNamedTupleMember(node)) return !node.questionToken && !node.dotDotDotToken;
  return !ts.isOptionalTypeNode(node) && !ts.isRestTypeNode(node);
}

/** Reads an annotation. `leaf` gives the term for an `any` or for a type parameter. */
export function readAnnotation(
  node: ts.TypeNode,
  leaf: (node: ts.TypeNode) => Term | undefined,
  checker: ts.TypeChecker,
): Term | undefined {
  const known = leaf(node);
  if (known) return known;
  const read = (inner: ts.TypeNode): Term | undefined => readAnnotation(inner, leaf, checker);
  const wrapper = unwrapAnnotation(node);
  if (wrapper) return wrap(wrapper.kind, read(wrapper.inner));
  if (ts.isParenthesizedTypeNode(node)) return read(node.type);
  if (ts.isUnionTypeNode(node)) return union(node.types.map(read));
  const list =
    ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword ? node.type : node;
  if (ts.isTupleTypeNode(list) && list.elements.every(isFixedPlace))
    return tuple(list.elements.map((each) => read(ts.isNamedTupleMember(each) ? each.type : each)));
  if (!ts.isTypeLiteralNode(node)) return concrete(checker.getTypeFromTypeNode(node), checker);
  const fields = new Map<string, Term>();
  for (const member of node.members) {
    const term =
      ts.isPropertySignature(member) && member.type && !member.questionToken ? read(member.type) : undefined;
    if (!term || !member.name) return undefined;
    fields.set(member.name.getText(), term);
  }
  return { kind: "object", fields };
}

export function isWithin(given: Term, wanted: Term): boolean {
  return alternatives(given).every((each) =>
    alternatives(wanted).some((other) => {
      if (each.kind === "non-null") return isWithin(each.of, other);
      if (each.kind === "hole") return other.kind === "hole" && other.hole === each.hole;
      if (each.kind !== other.kind) return false;
      return "of" in each && "of" in other ? isWithin(each.of, other.of) : each.kind === "concrete";
    }),
  );
}
