// A value in a function: all the casts on it, and the constants that only hold one.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { occurrences } from "../syntax/branches.js";
import { isAccess } from "../syntax/evaluation.js";
import { castAround, encloses, isLexical, uncast, unwrap } from "../syntax/nodes.js";
import { isExported, unitOf } from "../syntax/statements.js";
import { type Alias, aliasOf, type Constant, constantOf } from "../types/constants.js";
import { declarationOf, referencesTo } from "../types/symbols.js";

export interface Cast {
  readonly node: ts.AssertionExpression;
  readonly operand: ts.Expression;
  readonly source: ts.Type;
  readonly claimed: ts.Type;
  readonly constant?: Constant;
  /** Given if the constant goes with the cast. */
  readonly alias?: Alias;
}

/** A place where the code has the value under a claimed type: a cast, or a mention of its constant. */
export interface View {
  readonly node: ts.Expression;
  readonly cast: Cast;
  /** What a test at this place is made on. */
  readonly subject: ts.Expression;
}

export interface Value {
  /** Both in source order. */
  readonly casts: readonly [Cast, ...Cast[]];
  readonly views: readonly View[];
}

const known = memo<Context, Map<ts.Node, Value>>(() => new Map());

export function valueOf(cast: ts.AssertionExpression, context: Context): Value {
  const { checker } = context;
  const found = known(context).get(cast);
  if (found) return found;
  const [first = cast, ...others] = castsOn(cast, checker);
  const casts: Value["casts"] = [readCast(first, checker), ...others.map((node) => readCast(node, checker))];
  const views = casts.flatMap((each) => viewsOf(each, checker)).toSorted((a, b) => a.node.end - b.node.end);
  const value = { casts, views };
  for (const { node } of casts) known(context).set(node, value);
  return value;
}

export function readCast(node: ts.AssertionExpression, checker: ts.TypeChecker): Cast {
  const operand = uncast(node);
  const held = constantOf(node);
  // Other files use an exported constant in ways that cannot be seen from here.
  const constant = held && (ts.findAncestor(held, ts.isBlock) || !isExported(held, true)) ? held : undefined;
  return {
    node,
    operand,
    source: checker.getTypeAtLocation(operand),
    claimed: checker.getTypeFromTypeNode(node.type),
    constant,
    alias: aliasOf(node, checker),
  };
}

function viewsOf(cast: Cast, checker: ts.TypeChecker): View[] {
  const { node, operand, constant, alias } = cast;
  const references = constant ? referencesTo(constant.name, checker) : [];
  if (references.length === 0) return [{ node, cast, subject: operand }];
  return references.map((each) => ({ node: each, cast, subject: alias ? operand : each }));
}

function rootOf(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  return isAccess(node) || ts.isNonNullExpression(node) ? rootOf(node.expression) : node;
}

function castsOn(cast: ts.AssertionExpression, checker: ts.TypeChecker): ts.AssertionExpression[] {
  const operand = uncast(cast);
  const bindingOf = (expression: ts.Expression): ts.Node | undefined => {
    const root = rootOf(expression);
    return ts.isIdentifier(root) && isLexical(root) ? declarationOf(root, checker) : undefined;
  };
  const binding = bindingOf(operand);
  const isOwner = (at: ts.Node): boolean =>
    ts.isFunctionLike(at) && binding?.getSourceFile() === at.getSourceFile() && encloses(at, binding);
  const casts = occurrences(operand, ts.findAncestor(cast, isOwner) ?? unitOf(cast))
    .filter((mention) => castAround(mention) && bindingOf(mention) === binding)
    .flatMap((mention) => castAround(mention) ?? []);
  return casts.includes(cast) ? casts : [cast];
}
