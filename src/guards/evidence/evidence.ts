// What the project shows of one value, beyond its declared type.
import { ts } from "ts-morph";
import { closure, memo, memoWithin } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { occurrences } from "../../syntax/branches.js";
import { accessOn, isAccess, keyOf } from "../../syntax/evaluation.js";
import {
  hasBody,
  holds,
  isCast,
  nodesOfKind,
  positionOf,
  returnsOf,
  uncast,
  unwrap,
} from "../../syntax/nodes.js";
import { isExported, unitOf } from "../../syntax/statements.js";
import { argumentsFor, callsOf } from "../../types/callers.js";
import { isCatchBinding, throwsFunction } from "../../types/caught.js";
import {
  has,
  involvesAny,
  isAny,
  isNullish,
  isPlainError,
  membersOf,
  primitiveName,
  propertyType,
} from "../../types/kinds.js";
import { mentionsAnywhere, writesTo } from "../../types/members.js";
import { connectedTo } from "../../types/modules.js";
import { isKindOf, isStatic, ownersOf, subtypesWith } from "../../types/owners.js";
import { isTrapped } from "../../types/proxies.js";
import { constantValue, declarationOf, isFromLibrary, symbolOf } from "../../types/symbols.js";
import type { Cast } from "../value.js";
import { isClient, isLibraryCallable, isLibraryInterface, isTimer } from "./packages.js";
import { idsOf, indexOf } from "./project-index.js";
import type { Stray } from "./sign.js";
import { hasUnsureTag } from "./tags.js";

export interface Evidence {
  readonly strays: ReadonlySet<Stray>;
  /** It is whatever was thrown, and anyone on the way up may have added to it. */
  readonly isCaught: boolean;
  /** The project's first few other types and literals that have a key in use, and that the value may be. Dear to ask. */
  readonly rivals: () => readonly ts.Type[];
  /** The members that the code has looked at already, in a way that did not narrow. */
  readonly consulted: ReadonlySet<string>;
}

export const NO_EVIDENCE: Evidence = {
  strays: new Set(),
  isCaught: false,
  rivals: () => [],
  consulted: new Set(),
};

export function evidenceOn(
  cast: Pick<Cast, "operand" | "source" | "claimed"> & { readonly node: ts.Node },
  keys: readonly string[],
  context: Context,
): Evidence {
  const { checker } = context;
  const { node, operand, source, claimed } = cast;
  const index = indexOf(context);
  const ids = [source, claimed].flatMap((type) => idsOf(type, checker));
  const strays = new Set(ids.flatMap((id) => [...(index.strays.get(id) ?? [])]));
  const declaration = ts.isIdentifier(operand) ? declarationOf(operand, checker) : undefined;
  const origin = constantValue(operand, checker);
  const given =
    declaration && ts.isParameter(declaration)
      ? passedTo(declaration, context)
      : unionBehind(origin, checker);
  const isFed =
    given.some(isAny) ||
    (origin !== undefined && isAny(checker.getTypeAtLocation(origin))) ||
    // The index has no name for `object`.
    (ids.length === 0 && returnsUntyped(origin ?? operand, checker));
  if (isFed) strays.add("primitive").add("altered");
  // What stands behind a caller's type gets here under the parameter's.
  const givenIds = given.flatMap((type) => idsOf(type, checker));
  if (givenIds.some((id) => index.strays.get(id)?.has("primitive"))) strays.add("primitive");

  // A number has no name in the index, but the parsed record that holds it has.
  const holderIds =
    ids.length === 0 && isAccess(operand)
      ? idsOf(checker.getTypeAtLocation(operand.expression), checker)
      : [];
  if (holderIds.some((id) => index.strays.get(id)?.has("falsy"))) strays.add("primitive");

  const solid = membersOf(source).filter((member) => !isNullish(member));
  const isUndeclared = (key: string): boolean => !solid.some((member) => propertyType(member, key, checker));
  if (given.length === 0 && isAny(claimed) && keys.some(isUndeclared) && expectsMisuse(declaration, keys))
    strays.add("primitive");
  // `Error` stands for whatever was thrown, also beside other types.
  if (solid.some(isPlainError)) strays.add("primitive");
  // A date in a record has often been through JSON.
  const isDate = (member: ts.Type): boolean => isAccess(operand) && member.getSymbol()?.name === "Date";
  if (solid.some((member) => isTimer(member) || isDate(member))) strays.add("primitive");
  if (keys.length > 0 && solid.some((member) => isClient(member, context))) strays.add("unlisted");
  if (solid.some((member) => isLibraryCallable(member, context))) strays.add("primitive").add("function");
  // A cast to an unrelated type shows that the operand's own type does not say what the value can be.
  const isUnrelated =
    !isAny(claimed) && !membersOf(claimed).some((each) => checker.isTypeAssignableTo(each, source));
  const objects = solid.filter((each) => !primitiveName(each));
  // A literal whose tag is computed fits the union, and none of its members.
  const union = objects.length > 1 ? [source.getNonNullableType()] : [];
  const bases = isFed || isUnrelated ? [checker.getUnknownType()] : [...objects, ...union];
  const isClaimed = (type: ts.Type): boolean =>
    membersOf(claimed).some((each) => !isAny(each) && isKindOf(type, each, checker));
  if (keys.some((key) => ownersOf(key, context, node).some(isStatic))) strays.add("function");
  const isCaught =
    isCatchBinding(operand, checker) ||
    isCause(operand, checker) ||
    (solid.length > 0 && solid.every(isPlainError));
  if (isCaught && throwsFunction(context)) strays.add("function");

  if (objects.length > 0 && objects.every(isLibraryInterface)) strays.add("supplied");
  if (keys.some((key) => isTrapped(key, context) || isLeftToBundler(operand, key, checker)))
    strays.add("unlisted");
  // The compiler checks props against a union as a whole, so an element may pair any of them with any tag.
  for (const key of keys) if (attributesNamed(key, node, context).length > 0) strays.add(`sets ${key}`);
  for (const key of writtenWidely(cast, keys, context)) strays.add(`sets ${key}`);
  if (keys.length > 0 && (isMadeUnseen(cast, keys, context) || hasUnsureTag(claimed, keys, node, context)))
    strays.add("altered");
  const isRival = (type: ts.Type): boolean => !isClaimed(type) && !solid.includes(type);
  let rivals: Set<ts.Type> | undefined;
  const findRivals = (): ts.Type[] => {
    if (rivals) return [...rivals];
    const hasKey = (type: ts.Type): boolean => keys.some((key) => type.getProperty(key));
    rivals = new Set(
      given.flatMap(membersOf).filter((type) => hasKey(type) && isRival(type) && !isAny(claimed)),
    );
    for (const type of holdersOf(keys, bases, node, context))
      if (isRival(type) && rivals.add(type).size >= MAX_RIVALS) break;
    return [...rivals];
  };
  const earlier = occurrences(operand, { pos: unitOf(node).pos, end: node.pos });
  return {
    strays,
    isCaught,
    rivals: findRivals,
    consulted: new Set(earlier.flatMap((each) => accessOn(each) ?? []).flatMap((each) => keyOf(each) ?? [])),
  };
}

/** Whether it is the parameter of an export that looks out for wrong arguments: it throws, or asks for a promise. */
function expectsMisuse(declaration: ts.Node | undefined, keys: readonly string[]): boolean {
  if (!declaration || !ts.isParameter(declaration) || !declaration.type) return false;
  const { parent: owner } = declaration;
  return isExported(owner) && (keys.includes("then") || holds(owner, ts.isThrowStatement));
}

/** Another package, or the tests under a config of their own, may make such values in ways that the index has not seen. */
function isMadeUnseen(
  { node, source, claimed }: Pick<Cast, "source" | "claimed"> & { readonly node: ts.Node },
  keys: readonly string[],
  { program, mayBeMadeUnseen }: Context,
): boolean {
  const names = [source, claimed, ...membersOf(source)]
    .flatMap((type) => type.aliasSymbol ?? type.getSymbol() ?? [])
    .filter((symbol) => !isFromLibrary(symbol, program))
    .map(({ name }) => name);
  return mayBeMadeUnseen([...names, ...keys], node.getSourceFile());
}

/**
 * A bundler puts a value in the place of the whole of `process.browser`, `window.__DEV__` or a module's member.
 * For an `in`, it would have to keep all of that module.
 */
function isLeftToBundler(object: ts.Expression, key: string, checker: ts.TypeChecker): boolean {
  const name = ts.isIdentifier(object) ? object.text : "";
  return (
    (name !== "" && symbolOf(object, checker)?.valueDeclaration?.kind === ts.SyntaxKind.SourceFile) ||
    /^(process|module)$/.test(name) ||
    (/^(window|global|globalThis|self)$/.test(name) && /^__[A-Z_\d]+__$/.test(key))
  );
}

const allAttributes = memoWithin((key: string, context: Context) =>
  mentionsAnywhere(key, context)
    .map(({ parent }) => parent)
    .filter(ts.isJsxAttribute),
);

export function attributesNamed(key: string, near: ts.Node, context: Context): readonly ts.JsxAttribute[] {
  return connectedTo(near, allAttributes(key, context), context);
}

/** Whether it calls a function of the project that passes an `any` off as its declared result. */
function returnsUntyped(value: ts.Expression, checker: ts.TypeChecker, depth = 2): boolean {
  const node = uncast(value);
  if (ts.isAwaitExpression(node)) return returnsUntyped(node.expression, checker, depth);
  const callee =
    ts.isCallExpression(node) && depth > 0 ? checker.getResolvedSignature(node)?.declaration : undefined;
  const isUntyped = (result: ts.Expression): boolean => {
    const origin = constantValue(result, checker) ?? result;
    const type = checker.getTypeAtLocation(uncast(origin));
    return isAny(checker.getAwaitedType(type) ?? type) || returnsUntyped(origin, checker, depth - 1);
  };
  return !!callee && hasBody(callee) && returnsOf(callee).some((each) => each && isUntyped(each));
}

/** A few say as much as all, and the type of a literal can be dear to work out. */
const MAX_RIVALS = 4;

function* holdersOf(
  keys: readonly string[],
  bases: readonly ts.Type[],
  near: ts.Node,
  context: Context,
): Iterable<ts.Type> {
  const { checker } = context;
  for (const key of keys) {
    const bringsKey = ({ expression }: ts.SpreadAssignment): boolean =>
      membersOf(checker.getTypeAtLocation(expression)).some((type) => type.getProperty(key));
    for (const base of bases) {
      yield* subtypesWith(key, base, context, { near });
      for (const file of connectedTo(near, indexOf(context).spreads.get(key) ?? [], context))
        for (const literal of new Set(
          spreadsIn(file)
            .filter(bringsKey)
            .map(({ parent }) => parent),
        ))
          yield* membersOf(checker.getTypeAtLocation(literal)).filter(
            (type) => type.getProperty(key) && isKindOf(checker.getWidenedType(type), base, checker),
          );
    }
  }
}

const spreadsIn = memo((file: ts.SourceFile) =>
  nodesOfKind(file, ts.SyntaxKind.SpreadAssignment).filter(ts.isSpreadAssignment),
);

/** The keys in use, and the tags, that a write through a wider type may set behind this type's back. */
function writtenWidely(
  { node, source, claimed }: Pick<Cast, "source" | "claimed"> & { readonly node: ts.Node },
  keys: readonly string[],
  context: Context,
): string[] {
  const { checker } = context;
  const viewsOf = (key: string, types: readonly ts.Type[]): ts.Type[] =>
    connectedTo(node, writesTo(key, context), context)
      .filter(({ expression }) => expression.kind !== ts.SyntaxKind.ThisKeyword)
      .map(({ expression }) => checker.getTypeAtLocation(expression))
      .filter((view) => !isAny(view) && types.some((type) => checker.isTypeAssignableTo(type, view)));
  const isAdded = (key: string): boolean => {
    const lacking = membersOf(source).filter((each) => !isNullish(each) && !propertyType(each, key, checker));
    return viewsOf(key, lacking).length > 0;
  };
  const isRetagged = (key: string): boolean => {
    const tag = propertyType(claimed, key, checker);
    if (!tag || !has(tag, ts.TypeFlags.Literal)) return false;
    return viewsOf(key, [claimed]).some((view) => propertyType(view, key, checker) !== tag);
  };
  const members = keys.length > 0 ? claimed.getProperties().map(({ name }) => name) : [];
  return [...keys.filter(isAdded), ...members.filter(isRetagged)];
}

/** `error.cause`, which was itself caught. */
function isCause(operand: ts.Expression, checker: ts.TypeChecker): boolean {
  return (
    ts.isPropertyAccessExpression(operand) &&
    operand.name.text === "cause" &&
    isPlainError(checker.getTypeAtLocation(operand.expression))
  );
}

function passedTo(parameter: ts.ParameterDeclaration, context: Context): ts.Type[] {
  const { checker } = context;
  if (!hasBody(parameter.parent) || involvesAny(checker.getTypeAtLocation(parameter), checker)) return [];
  const calls = callsOf(parameter.parent, context);
  const passed = calls
    .filter(ts.isCallOrNewExpression)
    .map((call) => call.arguments?.[positionOf(parameter)]);
  return [
    ...argumentsFor(parameter, checker, calls).flatMap((type) => type ?? []),
    ...passed.flatMap((argument) => unionBehind(argument, checker)),
  ];
}

/** A cast that picks some members of a union may be false, and let the others through. */
function unionBehind(value: ts.Expression | undefined, checker: ts.TypeChecker): ts.Type[] {
  const type = value && isCast(unwrap(value)) ? checker.getTypeAtLocation(uncast(value)) : undefined;
  return type?.isUnion() ? [type] : [];
}

/** Whether the project makes an instance of the class, or of one below it. */
export function isConstructed(name: string, context: Context): boolean {
  const { constructed, subclasses } = indexOf(context);
  return [...closure([name], (each) => subclasses.get(each) ?? [])].some((each) => constructed.has(each));
}

/** Whether a getter may stand behind one of the plain members that this reference reads. */
export function mayRunGetter(reference: ts.Expression, context: Context): boolean {
  return holds(reference, (part) => {
    const declaration = ts.isPropertyAccessExpression(part)
      ? declarationOf(part, context.checker)
      : undefined;
    const isPlainField = declaration !== undefined && ts.isPropertyDeclaration(declaration);
    return isAccess(part) && !isPlainField && indexOf(context).getters.has(keyOf(part) ?? "");
  });
}
