// The index of the project: which types describe values that may stray from them, and how.
import { ts } from "ts-morph";
import { append, groupBy, memo } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { lastName } from "../../syntax/evaluation.js";
import { collect, walk } from "../../syntax/nodes.js";
import {
  has,
  isCallable,
  isGeneric,
  isIndexedAccess,
  membersOf,
  typeArgumentsOf,
} from "../../types/kinds.js";
import { instantiations } from "../../types/landings.js";
import { isFromLibrary } from "../../types/symbols.js";
import { type Sign, type Stray, unquoted } from "./sign.js";
import { isRemovable, signsAt } from "./strays.js";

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

type Found = [id: string, strays: readonly Stray[]];

interface Entry {
  readonly strays: Found[];
  /** What each cast or `any` declaration shows, by how it is written, and the text of the file that has them. */
  removable: { readonly text: string; readonly found: ReadonlyMap<string, readonly Found[]> };
  readonly constructed: string[];
  readonly subclasses: [base: string, name: string][];
  readonly getters: string[];
  readonly spreadKeys: Set<string>;
}

/** A project has the same options in every pass. Its fixes take away few kinds of sign, so the rest is read once. */
const entries = memo<ts.CompilerOptions, Map<string, Entry>>(() => new Map());

/** Bounds the walk through a type that refers to much of the project. */
const MAX_TYPES = 500;

/** The project's own types among the parts of this one, and among its members down to `depth`. */
function typesWithin({ type: root, depth }: Sign, context: Context): ts.Type[] {
  const { checker, program } = context;
  const depths = new Map([[root, depth]]);
  const add = (type: ts.Type, left: number): void => {
    if (!depths.has(type) && depths.size < MAX_TYPES) depths.set(type, left);
  };
  const found: ts.Type[] = [];
  for (const [type, left] of depths) {
    const isOwn = !type.isUnionOrIntersection() && !isFromLibrary(type.getSymbol(), program);
    const inner = type.isUnionOrIntersection()
      ? type.types
      : isOwn
        ? instantiations(type, context)
        : typeArgumentsOf(type, checker);
    for (const part of inner) add(part, left);
    // `Events[K]` is any member of what stands for `Events`.
    if (isIndexedAccess(type)) add(type.objectType, Math.max(left, 1));
    // The members of `this` are its class's.
    const owner = type.isTypeParameter() && type.symbol.flags & ts.SymbolFlags.Class && type.getConstraint();
    if (owner) add(owner, left);
    if (isOwn) found.push(type);
    // Data holds no class, so the way through `prototype` leads nowhere.
    if (!isOwn || left === 0 || !has(type, ts.TypeFlags.Object) || isCallable(type)) continue;
    for (const property of type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property))
      add(checker.getTypeOfSymbol(property), left - 1);
    for (const { type: value } of checker.getIndexInfosOfType(type)) add(value, left - 1);
  }
  return found;
}

function foundAt(node: ts.Node, context: Context): Found[] {
  return signsAt(node, context).flatMap((sign) =>
    typesWithin(sign, context)
      .flatMap((type) => idsOf(type, context.checker))
      .map((id): Found => [id, sign.strays]),
  );
}

/** A second run would not see the signs that are gone, so a later pass must not either. */
function updateRemovable(entry: Entry, file: ts.SourceFile, context: Context): Entry {
  if (entry.removable.text === file.text) return entry;
  const groups = groupBy(collect(file, isRemovable), (node) => node.getText());
  const found = [...groups].map(([text, nodes]): [string, readonly Found[]] => {
    // Of several that are written alike, the one with a sign may be the one that is gone.
    const key = `${nodes.length} ${text}`;
    return [key, entry.removable.found.get(key) ?? nodes.flatMap((node) => foundAt(node, context))];
  });
  return Object.assign(entry, { removable: { text: file.text, found: new Map(found) } });
}

function readEntry(file: ts.SourceFile, context: Context): Entry {
  const entry: Entry = {
    strays: [],
    removable: { text: "", found: new Map() },
    constructed: [],
    subclasses: [],
    getters: [],
    spreadKeys: new Set(),
  };
  walk(file, (node) => {
    if (ts.isToken(node)) return false;
    if (ts.isNewExpression(node)) entry.constructed.push(lastName(node.expression) ?? "");
    else if (ts.isGetAccessor(node)) entry.getters.push(unquoted(node.name));
    else if (ts.isClassLike(node))
      for (const { expression } of node.heritageClauses?.[0]?.types ?? [])
        entry.subclasses.push([lastName(expression) ?? "", node.name?.text ?? ""]);
    else if (ts.isSpreadAssignment(node))
      for (const type of membersOf(context.checker.getTypeAtLocation(node.expression)))
        for (const { name } of type.getProperties()) entry.spreadKeys.add(name);
    if (!isRemovable(node)) for (const each of foundAt(node, context)) entry.strays.push(each);
    return !ts.isTypeNode(node);
  });
  return entry;
}

function entryOf(file: ts.SourceFile, context: Context): Entry {
  const known = entries(context.program.getCompilerOptions());
  const entry = known.get(file.fileName) ?? readEntry(file, context);
  known.set(file.fileName, entry);
  return updateRemovable(entry, file, context);
}

export const indexOf = memo((context: Context): Index => {
  const files = context.sources.filter((file) => !file.isDeclarationFile);
  const byFile = new Map(files.map((file) => [file, entryOf(file, context)]));
  const all = [...byFile.values()];
  const spreads = new Map<string, ts.SourceFile[]>();
  for (const [file, { spreadKeys }] of byFile) for (const key of spreadKeys) append(spreads, key, file);
  const strays = new Map<string, Set<Stray>>();
  for (const [id, found] of all.flatMap((entry) =>
    [entry.strays, ...entry.removable.found.values()].flat(),
  )) {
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

/** The names of the types against which these nodes, which are gone `after`, were the last evidence. */
export function namesClearedBy(removed: readonly ts.Node[], before: Context, after: Context): string[] {
  const isCleared = (type: ts.Type, { strays }: Sign): boolean =>
    idsOf(type, before.checker).some((id) =>
      strays.some((stray) => !indexOf(after).strays.get(id)?.has(stray)),
    );
  return removed
    .flatMap((node) => signsAt(node, before))
    .flatMap((sign) => typesWithin(sign, before).filter((type) => isCleared(type, sign)))
    .flatMap((type) => (type.aliasSymbol ?? type.getSymbol())?.name ?? []);
}
