// The places at which a fix may show: its edits, and the uses of every name whose type it may change.
import { ts } from "ts-morph";
import { addsLines } from "../model/edit.js";
import type { Fix } from "../model/fix.js";
import type { Context, Site } from "../model/transform.js";
import { removableNames, wordsIn } from "../render/orphans.js";
import {
  castAround,
  enclosingFunction,
  hasBody,
  holder,
  isBinary,
  isLexical,
  isWholeCast,
  mentions,
  nodeAt,
  uncast,
  unwrap,
} from "../syntax/nodes.js";
import { declaredNames, isExported, unitOf } from "../syntax/statements.js";
import { accessOn, isTested, lastName, methodCall } from "../syntax/evaluation.js";
import { overloadsOf } from "../types/callers.js";
import { carrierOf } from "../types/flow.js";
import { dependentsOf } from "../types/modules.js";
import { inferringDeclaration } from "../types/surface.js";
import { declarationOf, referencesTo, scopeOf } from "../types/symbols.js";

export interface Reach {
  /** The casts that the fix removes. */
  readonly casts: readonly ts.AssertionExpression[];
  /** Nodes in the edited files whose type may change. */
  readonly marks: readonly ts.Node[];
  /** Mentions of a changed signature, and declarations that may lose their last use. They only help to place blame. */
  readonly echoes: readonly ts.Node[];
  /** Declarations outside any function whose inferred type may change. */
  readonly surfaces: readonly ts.Node[];
}

/** The nodes that the fix's edits replace or stand beside. */
function editedNodes(
  fix: Fix,
  { program }: Context,
): { nodes: ts.Node[]; casts: ts.AssertionExpression[]; orphans: ts.Node[] } {
  const nodes = new Set<ts.Node>();
  const casts = new Set<ts.AssertionExpression>();
  const orphans: ts.Node[] = [];
  for (const { file: name, start, end } of fix.edits.filter((edit) => !addsLines(edit))) {
    const file = program.getSourceFile(name);
    if (!file) continue;
    const at = nodeAt(file, Math.max(start, end - 1));
    const isRemoved = (node: ts.Node): node is ts.AssertionExpression =>
      isWholeCast(node) && start <= node.type.getStart() && node.type.end <= end;
    const inner = ts.isParenthesizedExpression(at) ? [at.expression] : [];
    const cast =
      ts.findAncestor(at, isRemoved) ?? inner.map((each) => ts.findAncestor(uncast(each), isRemoved))[0];
    if (cast) casts.add(cast);
    // The opening parenthesis of a cast adds nothing to the cast itself.
    if (cast || !ts.isParenthesizedExpression(at) || !isWholeCast(unwrap(at))) nodes.add(cast ?? at);
    orphans.push(
      ...wordsIn(file.text.slice(start, end)).flatMap((word) => removableNames(file).get(word) ?? []),
    );
  }
  return { nodes: [...nodes], casts: [...casts], orphans };
}

/** The `const list = []` that this value is put into, and that takes its type from what it is given. */
function growingList(value: ts.Expression, checker: ts.TypeChecker): ts.Identifier | undefined {
  const parent = holder(carrierOf(value));
  const slot =
    ts.isBinaryExpression(parent) && ts.isElementAccessExpression(parent.left) ? parent.left : undefined;
  const list = slot?.expression ?? methodCall(parent)?.object;
  if (!list || !ts.isIdentifier(list)) return undefined;
  const variable = declarationOf(list, checker);
  const isOpen = variable && ts.isVariableDeclaration(variable) && !variable.type;
  return isOpen && (variable.initializer?.getText() ?? "[]") === "[]" ? list : undefined;
}

/** The mentions that a condition or an assertion can narrow once this cast is gone, if a result is inferred there. */
function freedToNarrow(cast: ts.AssertionExpression): ts.Identifier[] {
  const [owner, name] = [enclosingFunction(cast), lastName(uncast(cast))];
  if (!owner || owner.type || name === undefined) return [];
  const subject = accessOn(cast) ?? cast;
  const parent = holder(subject);
  const isAsserted = ts.isCallExpression(parent) && ts.isExpressionStatement(parent.parent);
  const isAsked = isTested(subject) || isAsserted || isBinary(parent, ts.SyntaxKind.InKeyword);
  // Behind a cast of its own, a mention has that cast's type.
  return isAsked ? mentions(owner, name).filter((each) => each.pos >= cast.end && !castAround(each)) : [];
}

/** An initialiser narrows a variable whose annotation is a union. */
function narrowedUses({ name, type }: ts.VariableDeclaration, checker: ts.TypeChecker): ts.Identifier[] {
  return type && ts.isIdentifier(name) && checker.getTypeFromTypeNode(type).isUnion()
    ? referencesTo(name, checker)
    : [];
}

/** The names of the signatures that are all that sees this implementation's own. */
function overloadsHiding(declaration: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  return hasBody(declaration) ? overloadsOf(declaration, checker).flatMap(({ name }) => name ?? []) : [];
}

export function reachOf(site: Site, fix: Fix, context: Context): Reach {
  const { nodes, casts, orphans } = editedNodes(fix, context);
  const marks = new Set([...nodes, ...casts.flatMap(freedToNarrow)]);
  const later = (name: string | undefined, from: ts.Node): void => {
    for (const mention of name === undefined
      ? []
      : mentions(ts.findAncestor(from, ts.isFunctionLike) ?? unitOf(from), name))
      if (mention.pos >= from.pos) marks.add(mention);
  };
  later(fix.narrows, site.node);

  const { changes } = fix;
  const edited = new Set(nodes.map((node) => node.getSourceFile()));
  // A private signature can still change an export, whose type is inferred from a call.
  if (changes && !changes.exported)
    for (const mention of [...edited].flatMap((file) => mentions(file, changes.name)))
      if (inferringDeclaration(mention)) marks.add(mention);

  const seen = new Set<ts.Node>();
  const surfaces: ts.Node[] = [];
  const echoes: ts.Node[] = orphans;
  for (const mark of marks) {
    // An assignment narrows its target to what was assigned, unless some part of that does not fit.
    const parent = isWholeCast(mark) ? carrierOf(mark).parent : undefined;
    if (parent && ts.isBinaryExpression(parent) && isBinary(parent, ts.SyntaxKind.EqualsToken))
      later(lastName(parent.left), parent.right);
    if (parent && ts.isVariableDeclaration(parent))
      for (const use of narrowedUses(parent, context.checker)) marks.add(use);
    const list = isWholeCast(mark) ? growingList(mark, context.checker) : undefined;
    if (list) later(list.text, list);
    const declaration = inferringDeclaration(mark);
    if (!declaration || seen.has(declaration)) continue;
    seen.add(declaration);
    const overloads = overloadsHiding(declaration, context.checker);
    echoes.push(...overloads);
    if (overloads.length > 0) continue;
    const isSurface = !ts.findAncestor(declaration.parent, (at) => ts.isFunctionLike(at) || ts.isBlock(at));
    if (isSurface) surfaces.push(declaration);
    for (const name of declaredNames(declaration)) {
      if (isSurface && isExported(declaration, true))
        echoes.push(...mentions(mark.getSourceFile(), name.text));
      else {
        const isMember = ts.isClassElement(declaration);
        const scope = isMember || ts.isFunctionDeclaration(declaration) ? declaration.parent : scopeOf(name);
        for (const mention of mentions(scope, name.text))
          if (mention !== name && (isMember || isLexical(mention))) marks.add(mention);
      }
    }
  }
  if (changes)
    for (const file of changes.exported ? dependentsOf(edited, context) : edited)
      echoes.push(...mentions(file, changes.name));
  return { casts, marks: [...marks], echoes, surfaces };
}
