// Walking the tree, and seeing through parentheses and casts.
import { ts } from "ts-morph";
import { type FileSpan, firstIndex, type Span } from "../model/edit.js";
import { append, memo } from "../model/memo.js";
import type { FunctionWithBody } from "../model/transform.js";

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function fileSpanOf(node: ts.Node): FileSpan {
  return { ...spanOf(node), file: node.getSourceFile().fileName };
}

export function encloses(outer: ts.ReadonlyTextRange, inner: ts.ReadonlyTextRange): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

export function anyEncloses(ranges: readonly ts.ReadonlyTextRange[], inner: ts.ReadonlyTextRange): boolean {
  return ranges.some((range) => encloses(range, inner));
}

/** Visits `root` and all below it in source order. Return false to skip a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const step = (node: ts.Node): void => {
    if (visit(node) !== false) ts.forEachChild(node, step);
  };
  step(root);
}

export function collect<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

/** One walk serves all the questions about a whole file. */
const nodesByKind = memo((file: ts.SourceFile) => {
  const lists: (ts.Node[] | undefined)[] = [];
  const step = (node: ts.Node): void => {
    const { kind } = node;
    (lists[kind] ??= []).push(node);
    if (kind > ts.SyntaxKind.LastToken) ts.forEachChild(node, step);
  };
  step(file);
  return lists;
});

/** All of a file's nodes of these kinds, in source order. */
export function nodesOfKind(file: ts.SourceFile, ...kinds: readonly ts.SyntaxKind[]): readonly ts.Node[] {
  const [first = [], ...others] = kinds.map((kind) => nodesByKind(file)[kind] ?? []);
  if (others.length === 0) return first;
  return first.concat(...others).toSorted((a, b) => a.pos - b.pos || b.end - a.end);
}

export function holds(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(root) || (ts.forEachChild(root, (child) => holds(child, test)) ?? false);
}

/** The innermost node whose text, leading trivia included, has this position. */
export function nodeAt(root: ts.Node, position: number): ts.Node {
  const has = (node: ts.Node | undefined): ts.Node | undefined =>
    node && node.pos <= position && position < node.end ? node : undefined;
  const child = ts.forEachChild(root, has, (list) =>
    has(list[firstIndex(list, ({ end }) => end > position)]),
  );
  return child ? nodeAt(child, position) : root;
}

export function isCast(node: ts.Node): node is ts.AssertionExpression {
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}

export function unwrap(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? unwrap(node.expression) : node;
}

/** The expression with all the parentheses around it. */
export function wrapped(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node.parent) ? wrapped(node.parent) : node;
}

/** The node that uses this expression. */
export function holder(node: ts.Expression): ts.Node {
  return wrapped(node).parent;
}

/** The value under any parentheses and casts. */
export function uncast(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return isCast(inner) ? uncast(inner.expression) : inner;
}

/** The outermost cast of a chain. */
export function isWholeCast(node: ts.Node): node is ts.AssertionExpression {
  return isCast(node) && !isCast(holder(node));
}

export function wholeCastsIn(file: ts.SourceFile): ts.AssertionExpression[] {
  return nodesOfKind(file, ts.SyntaxKind.AsExpression, ts.SyntaxKind.TypeAssertionExpression).filter(
    isWholeCast,
  );
}

/** The whole chain of casts whose operand this expression is. */
export function castAround(node: ts.Expression): ts.AssertionExpression | undefined {
  const parent = holder(node);
  return isCast(parent) ? (castAround(parent) ?? parent) : undefined;
}

/** A literal, or a bare `new`, whose type depends on where it stands. */
export function isFresh(node: ts.Expression): boolean {
  if (ts.isNewExpression(node)) return !node.typeArguments && (node.arguments?.length ?? 0) === 0;
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || isFunctionValue(node))
    return true;
  return ts.isLiteralExpression(node) || /^(null|undefined|true|false)$/.test(node.getText());
}

export function isBinary(node: ts.Node, ...operators: readonly ts.SyntaxKind[]): boolean {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

export function isAssignment(node: ts.BinaryExpression): boolean {
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function asNot(node: ts.Node): ts.PrefixUnaryExpression | undefined {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken
    ? node
    : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((each) => each.kind === kind) ?? false);
}

export function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** The place of the argument that a call gives for this parameter. A declared `this` takes none. */
export function positionOf(parameter: ts.ParameterDeclaration): number {
  return positionalParameters(parameter.parent).indexOf(parameter);
}

export function positionalParameters({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => name.getText() !== "this");
}

export function isFunctionValue(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function enclosingFunction(node: ts.Node): FunctionWithBody | undefined {
  return ts.findAncestor(node.parent, hasBody);
}

/** What gives `this` its meaning at a node. An arrow function has none of its own. */
export function ownerOfThis(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (at) => ts.isClassElement(at) || (hasBody(at) && !ts.isArrowFunction(at)));
}

/** Whether the function around a node is itself a type guard. */
export function isInGuard(node: ts.Node): boolean {
  const result = enclosingFunction(node)?.type;
  return result !== undefined && ts.isTypePredicateNode(result);
}

/** What each `return` of this function gives; `undefined` for a bare one. */
export function returnsOf({ body }: FunctionWithBody): (ts.Expression | undefined)[] {
  if (!ts.isBlock(body)) return [body];
  const found: (ts.Expression | undefined)[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node)) found.push(node.expression);
    return !ts.isFunctionLike(node) && !ts.isExpression(node);
  });
  return found;
}

/** The expression of a function that does nothing but return it. */
export function soleResult({ body }: FunctionWithBody): ts.Expression | undefined {
  if (!ts.isBlock(body)) return unwrap(body);
  const [only, second] = body.statements;
  return only && !second && ts.isReturnStatement(only) && only.expression
    ? unwrap(only.expression)
    : undefined;
}

export function isAnyKeyword(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.AnyKeyword;
}

/** The `!` ahead of an expression, unless a second one takes it back. */
export function negationOf(node: ts.Expression): ts.PrefixUnaryExpression | undefined {
  const negation = asNot(holder(node));
  return negation && !asNot(holder(negation)) ? negation : undefined;
}

export function isConst(declaration: ts.VariableDeclaration): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.Const.valueOf();
}

const identifiersByName = memo((file: ts.SourceFile): ReadonlyMap<string, readonly ts.Identifier[]> => {
  const index = new Map<string, ts.Identifier[]>();
  for (const node of nodesOfKind(file, ts.SyntaxKind.Identifier))
    if (ts.isIdentifier(node)) append(index, node.text, node);
  return index;
});

/** Every identifier with this text inside `scope`, in source order, whatever it refers to. */
export function mentions(scope: ts.Node, name: string): readonly ts.Identifier[] {
  return mentionsIn(scope.getSourceFile(), scope, name);
}

export function mentionsIn(
  file: ts.SourceFile,
  range: ts.ReadonlyTextRange,
  name: string,
): readonly ts.Identifier[] {
  const all = identifiersByName(file).get(name) ?? [];
  return range === file ? all : within(all, range);
}

/** Those of these tokens, which are in source order, that lie in a range. */
export function within<T extends ts.Node>(tokens: readonly T[], range: ts.ReadonlyTextRange): readonly T[] {
  return tokens.slice(
    firstIndex(tokens, ({ end }) => end > range.pos),
    firstIndex(tokens, ({ pos }) => pos >= range.end),
  );
}

/** False for an identifier that only spells a property or a label, and so refers to nothing in scope. */
export function isLexical(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === name;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) return parent.propertyName !== name;
  const isMember = ts.isPropertyAssignment(parent) || ts.isClassElement(parent) || ts.isTypeElement(parent);
  return !((isMember || ts.isEnumMember(parent) || ts.isJsxAttribute(parent)) && parent.name === name);
}

/** Whether it only describes code that is elsewhere, and leaves no JavaScript. */
export function isAmbient(node: ts.Node): boolean {
  const isDeclared = (at: ts.Node): boolean => hasModifier(at, ts.SyntaxKind.DeclareKeyword);
  return node.getSourceFile().isDeclarationFile || ts.findAncestor(node, isDeclared) !== undefined;
}
