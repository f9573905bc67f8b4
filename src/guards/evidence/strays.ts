// The index of the project: which types describe values that may stray from them, and how.
import { ts } from "ts-morph";
import { append, memo } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { accessOn, callOn, isAccess, isWritten, keyOf, lastName } from "../../syntax/evaluation.js";
import { hasBody, isCast, isWholeCast, uncast, unwrap, walk } from "../../syntax/nodes.js";
import { argumentsFor } from "../../types/callers.js";
import {
  has,
  involves,
  isAny,
  isCallable,
  isGeneric,
  isNullish,
  isObjectType,
  mayBePrimitive,
  membersOf,
  primitiveName,
  typeArgumentsOf,
} from "../../types/kinds.js";
import { claimsOnOutside, mayClaimOutside } from "../../types/outside.js";
import { isHollowProxy } from "../../types/proxies.js";
import { constantValue, declarationOf, isFromLibrary, referencesTo } from "../../types/symbols.js";
import { callsOf, instantiations, isUntyped, landings } from "../../types/landings.js";

/**
 * `primitive` and `function` may arrive in place of an object, and may even be `falsy`. An `altered` value may have other members than
 * its type has. A `copied` one has lost its prototype. `sets k` has `k` written through a cast, or given anew beside a spread.
 * A `supplied` one is made by a class that is looked up or handed in, or has a package's interface, and so may be a plugin's.
 * A `proxied` one has members that `in` does not find.
 */
export type Stray =
  "primitive" | "falsy" | "function" | "altered" | "copied" | "supplied" | "proxied" | `sets ${string}`;

export interface Index {
  /** By the id of a type. */
  readonly strays: ReadonlyMap<string, ReadonlySet<Stray>>;
  /** The names that follow `new`, and for each name that follows `extends`, those of its subclasses. */
  readonly constructed: ReadonlySet<string>;
  readonly subclasses: ReadonlyMap<string, readonly string[]>;
  readonly getters: ReadonlySet<string>;
  /** For each key, the files in which a spread brings it into a literal. */
  readonly spreads: ReadonlyMap<string, readonly ts.SourceFile[]>;
}

/** Names a type in a way that outlives one checker, so that a file is looked at once for all passes. */
export function idsOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => idsOf(part, checker));
  if (isGeneric(type)) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? idsOf(constraint, checker) : [];
  }
  const symbol = type.getSymbol();
  const home = symbol?.declarations?.[0]?.getSourceFile();
  if (!symbol || !home) return [];
  const name = symbol.name.startsWith("__") ? [...(symbol.members?.keys() ?? [])].join() : symbol.name;
  return [`${home.fileName} ${name}`];
}

const PARSES =
  /^((JSON5?|[yY]a?ml|YAML|toml|TOML|qs|querystring|superjson|devalue|v8)\.)?(parse|load|loadAll|decode|deserialize|require)$|\.json$|^Object\.fromEntries$/;
const CLONES =
  /^(lodash\.|R\.|_\.|globalThis\.|window\.)?(structuredClone|(deep)?[cC]lone(Deep)?|deepCopy|toJS|toRaw)$/;
const MERGES =
  /^(Object|Reflect)\.(assign|create|definePropert(y|ies)|set|setPrototypeOf)$|^(lodash\.|[_$]\.)?(merge|extend)$/;
/** Where servers, HTTP clients and database drivers hand over what they have parsed. */
const RECEIVED = /^(req|request|res|response)\.(body|data)$|\.rows$/;
const UNTYPED: readonly Stray[] = ["primitive", "altered"];
const PARSED: readonly Stray[] = [...UNTYPED, "falsy"];
/** How far into the members of a parsed or cloned value its strays are noted. */
const DEPTH = 3;

type Note = (type: ts.Type | undefined, strays: readonly Stray[], depth?: number) => void;

function noteStrays(node: ts.Node, note: Note, context: Context): void {
  const { checker } = context;
  const typeOf = (expression: ts.Node): ts.Type => checker.getTypeAtLocation(expression);
  const land = (from: ts.Expression, strays: readonly Stray[], depth = 0, isTyped = false): void => {
    for (const type of landings(from, context, isTyped)) note(type, strays, depth);
  };
  const isOwnObject = (type: ts.Type): boolean =>
    has(type, ts.TypeFlags.Object) && !isFromLibrary(type.getSymbol(), context.program);
  const givenFor = (parameter: ts.ParameterDeclaration): (ts.Type | undefined)[] =>
    argumentsFor(parameter, checker, callsOf(parameter.parent, context));
  // A helper that takes any object changes those that its callers give it.
  const change = (object: ts.Expression, strays: readonly Stray[]): void => {
    const type = typeOf(object);
    note(type, strays);
    const isWide = isGeneric(type) || type.getProperties().length === 0;
    const declaration = isWide && ts.isIdentifier(object) ? declarationOf(object, checker) : undefined;
    if (declaration && ts.isParameter(declaration))
      for (const given of givenFor(declaration)) note(given, strays);
  };
  if (ts.isCallExpression(node)) {
    const callee = pathOf(node.expression);
    if (PARSES.test(callee)) {
      const type = checker.getAwaitedType(typeOf(node));
      if (type && (involves(type, isUntyped, checker) || isOpenRecord(type))) land(node, PARSED, DEPTH);
    } else if (CLONES.test(callee)) land(node, ["copied"], DEPTH, true);
    else if (MERGES.test(callee)) {
      const [target, ...others] = node.arguments.map(uncast);
      if (target) change(target, ["altered"]);
      for (const argument of others) note(typeOf(argument), ["altered"]);
      land(node, ["altered"], 0, true);
    }
  } else if (ts.isNewExpression(node)) {
    const strays: Stray[] = isHollowProxy(node) ? ["proxied", "altered"] : ["supplied"];
    note(typeOf(node), strays);
    land(node, strays, 0, true);
  } else if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) {
    const properties = [...node.properties];
    const spreads = properties.filter(isSpread).map(({ expression }) => typeOf(uncast(expression)));
    if (spreads.length === 0) return;
    const keys = properties.flatMap(({ name }): Stray[] => (name ? [`sets ${unquoted(name)}`] : []));
    const isMixed =
      spreads.length > 1 || properties.some(({ name }) => name && ts.isComputedPropertyName(name));
    for (const type of spreads) note(type, ["copied", ...keys, ...(isMixed ? (["altered"] as const) : [])]);
    const isOpaque = (type: ts.Type): boolean => isGeneric(type) || type.getProperties().length === 0;
    if (ts.isObjectLiteralExpression(node) && spreads.flatMap(membersOf).some(isOpaque))
      land(node, ["altered", ...keys]);
  } else if (isAccess(node) && !isWritten(node)) {
    if (involves(typeOf(node), isAny, checker)) land(node, PARSED, DEPTH);
  } else if (isAccess(node)) {
    const object = unwrap(node.expression);
    const held = isCast(object) ? object : constantValue(object, checker);
    const key = keyOf(node);
    const stray: Stray = key === undefined ? "altered" : `sets ${key}`;
    if (held && (isCast(held) || isAny(typeOf(object)))) change(uncast(held), [stray]);
    else if (ts.isIdentifier(object) && isOpenRecord(typeOf(object))) change(object, [stray]);
    else if (key === undefined && (isGeneric(typeOf(object)) || !isTable(typeOf(object))))
      note(typeOf(object), [stray]);
  } else if (ts.isObjectBindingPattern(node)) {
    note(typeOf(node), ["copied"]);
  } else if (isWholeCast(node)) {
    const [source, claimed] = [typeOf(uncast(node)), checker.getTypeFromTypeNode(node.type)];
    if (declarationOf(uncast(node), checker)?.getSourceFile().fileName.endsWith(".json"))
      return note(claimed, ["altered"], DEPTH);
    const isLiteral = ts.isObjectLiteralExpression(uncast(node));
    // A `Partial<T>` may lack anything, its tag and its prototype too.
    const isPartial = isGeneric(source)
      ? isGeneric(claimed)
      : isObjectType(source) && (source.objectFlags & ts.ObjectFlags.Mapped) !== 0;
    const isForced =
      isPartial ||
      isUntyped(claimed) ||
      has(claimed, ts.TypeFlags.Never) ||
      !checker.isTypeAssignableTo(claimed, source);
    if (!isForced && !isLiteral && !isUntyped(source)) return;
    const kinds = membersOf(source);
    const strays: Stray[] = ["altered"];
    if (kinds.some((each) => isNullish(each) || mayBePrimitive(each, checker)) && !isLiteral)
      strays.push("primitive");
    if (kinds.some((each) => primitiveName(each) !== undefined)) strays.push("falsy");
    if (kinds.some(isCallable)) strays.push("function");
    for (const type of landings(node, context))
      if (isUntyped(source) || !checker.isTypeAssignableTo(source, type)) note(type, strays);
  } else if (hasBody(node)) {
    for (const use of callsOf(node, context)) land(use, UNTYPED);
  } else if ((ts.isVariableDeclaration(node) || ts.isParameter(node)) && ts.isIdentifier(node.name)) {
    const isLoose = (given: ts.Type | undefined): boolean =>
      given !== undefined &&
      membersOf(given).some((each) => isUntyped(each) || primitiveName(each) !== undefined);
    const types = referencesTo(node.name, checker).flatMap((use) => landings(use, context));
    const matters = types.some((type) => involves(type, isOwnObject, checker));
    if (matters && (!ts.isParameter(node) || givenFor(node).some(isLoose)))
      for (const type of types) note(type, UNTYPED);
  }
}

/** `any`, or a record that takes any key and any value. */
function isOpenRecord(type: ts.Type): boolean {
  return isUntyped(type.getStringIndexType() ?? type);
}

function isTable(type: ts.Type): boolean {
  return (type.getStringIndexType() ?? type.getNumberIndexType()) !== undefined;
}

function isSpread(node: ts.Node): node is ts.SpreadAssignment | ts.JsxSpreadAttribute {
  return ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node);
}

const unquoted = (name: ts.Node): string => name.getText().replaceAll(/["']/g, "");

/** The last two names of `a.b.c`. */
function pathOf(expression: ts.Expression): string {
  const object = ts.isPropertyAccessExpression(expression)
    ? `${lastName(expression.expression) ?? "object"}.`
    : "";
  return object + (lastName(expression) ?? "");
}

/** The nodes at which a value can come to stray, found without asking for a type. */
function mayMakeStray(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) {
    const callee = pathOf(node.expression);
    return PARSES.test(callee) || CLONES.test(callee) || MERGES.test(callee);
  }
  if (ts.isNewExpression(node))
    return isHollowProxy(node) || !/^([A-Z]|constructor$)/.test(lastName(uncast(node.expression)) ?? "");
  if (ts.isObjectLiteralExpression(node)) return node.properties.some(isSpread);
  if (ts.isJsxAttributes(node)) return node.properties.length > 1 && node.properties.some(isSpread);
  if (isAccess(node))
    return (
      RECEIVED.test(pathOf(node)) ||
      ((node.parent.pos === node.pos || ts.isDeleteExpression(node.parent)) && isWritten(node))
    );
  if (ts.isObjectBindingPattern(node)) return node.elements.some(({ dotDotDotToken }) => dotDotDotToken);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || hasBody(node))
    return (
      (node.type && ts.isArrayTypeNode(node.type) ? node.type.elementType : node.type)?.kind ===
      ts.SyntaxKind.AnyKeyword
    );
  return isWholeCast(node) && !accessOn(node) && !callOn(node);
}

interface Entry {
  readonly strays: [id: string, strays: readonly Stray[]][];
  readonly constructed: string[];
  readonly subclasses: [base: string, name: string][];
  readonly getters: string[];
  readonly spreadKeys: Set<string>;
}

/** A project has the same options in every pass. Its fixes take no stray value away, so a file is read once. */
const entries = memo<ts.CompilerOptions, Map<string, Entry>>(() => new Map());

function entryOf(file: ts.SourceFile, context: Context): Entry {
  const { checker, program } = context;
  const known = entries(program.getCompilerOptions()).get(file.fileName);
  if (known) return known;
  const entry: Entry = { strays: [], constructed: [], subclasses: [], getters: [], spreadKeys: new Set() };
  const note: Note = (root, strays, depth = 0) => {
    const depths = new Map(root ? [[root, depth]] : []);
    for (const [type, left] of depths) {
      const isOwn = !type.isUnionOrIntersection() && !isFromLibrary(type.getSymbol(), program);
      const inner = type.isUnionOrIntersection()
        ? type.types
        : isOwn
          ? instantiations(type, context)
          : typeArgumentsOf(type, checker);
      for (const part of inner) if (!depths.has(part) && depths.size < 500) depths.set(part, left);
      if (!isOwn) continue;
      for (const id of idsOf(type, checker)) entry.strays.push([id, strays]);
      // Data holds no class, so the way through `prototype` leads nowhere.
      if (left > 0 && has(type, ts.TypeFlags.Object) && !isCallable(type))
        for (const property of type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property)) {
          const member = checker.getTypeOfSymbol(property);
          if (!depths.has(member) && depths.size < 500) depths.set(member, left - 1);
        }
    }
  };
  walk(file, (node) => {
    if (ts.isToken(node)) return false;
    if (ts.isNewExpression(node)) entry.constructed.push(lastName(node.expression) ?? "");
    else if (ts.isGetAccessor(node)) entry.getters.push(unquoted(node.name));
    else if (ts.isClassLike(node))
      for (const { expression } of node.heritageClauses?.[0]?.types ?? [])
        entry.subclasses.push([lastName(expression) ?? "", node.name?.text ?? ""]);
    else if (ts.isSpreadAssignment(node))
      for (const type of membersOf(checker.getTypeAtLocation(node.expression)))
        for (const { name } of type.getProperties()) entry.spreadKeys.add(name);
    if (mayMakeStray(node)) noteStrays(node, note, context);
    for (const { type, isAnything } of mayClaimOutside(node) ? claimsOnOutside(node, checker) : [])
      note(type, isAnything ? PARSED : ["altered"], DEPTH);
    return !ts.isTypeNode(node);
  });
  entries(program.getCompilerOptions()).set(file.fileName, entry);
  return entry;
}

export const indexOf = memo((context: Context): Index => {
  const files = context.sources.filter((file) => !file.isDeclarationFile);
  const all = files.map((file) => entryOf(file, context));
  const spreads = new Map<string, ts.SourceFile[]>();
  for (const file of files) for (const key of entryOf(file, context).spreadKeys) append(spreads, key, file);
  const strays = new Map<string, Set<Stray>>();
  for (const [id, found] of all.flatMap((entry) => entry.strays)) {
    const set = strays.get(id) ?? new Set();
    strays.set(id, set);
    for (const stray of found) set.add(stray);
  }
  const subclasses = new Map<string, string[]>();
  for (const [base, name] of all.flatMap((entry) => entry.subclasses)) append(subclasses, base, name);
  return {
    strays,
    subclasses,
    constructed: new Set(all.flatMap((entry) => entry.constructed)),
    getters: new Set(all.flatMap((entry) => entry.getters)),
    spreads,
  };
});
