// What code does with a value that it has cast. Casts are often false on purpose, so the use decides the rewrite.
import { ts } from "ts-morph";
import { occurrences } from "../syntax/branches.js";
import {
  type Access,
  accessOn,
  callOn,
  isCondition,
  isWritten,
  keyOf,
  methodCall,
  unconditionalStatement,
} from "../syntax/evaluation.js";
import {
  enclosingFunction,
  holder,
  holds,
  isAssignment,
  isBinary,
  isCast,
  isConst,
  uncast,
  wrapped,
} from "../syntax/nodes.js";
import { mayLeave, neighbour } from "../syntax/statements.js";
import { has, membersOf } from "../types/kinds.js";
import { referencesTo } from "../types/symbols.js";

const K = ts.SyntaxKind;

export type Use =
  /** The code cannot work unless the value has this member. Without a key, it needs the value itself. */
  | { readonly kind: "committed"; readonly key?: string; readonly by: Reliance }
  /** A member is read, and the code may well cope with `undefined`. */
  | { readonly kind: "read"; readonly access: Access }
  | { readonly kind: "write" }
  | { readonly kind: "passed-on" };

export type Reliance = "call" | "dereference" | "iteration" | "arithmetic";

const ARITHMETIC = [K.MinusToken, K.AsteriskToken, K.SlashToken, K.PercentToken, K.AsteriskAsteriskToken];
const ARITHMETIC_ASSIGNMENTS = [
  K.MinusEqualsToken,
  K.AsteriskEqualsToken,
  K.SlashEqualsToken,
  K.PercentEqualsToken,
];

/** How the code around an expression fails if the expression is `undefined`. */
function directReliance(node: ts.Expression, checker: ts.TypeChecker): Reliance | undefined {
  const parent = holder(node);
  if (isCast(parent) || ts.isNonNullExpression(parent)) return directReliance(parent, checker);
  const call = callOn(node);
  if (call) return call.questionDotToken ? undefined : "call";
  if (ts.isNewExpression(parent) && parent.expression === wrapped(node)) return "call";
  const access = accessOn(node);
  if (access) return access.questionDotToken ? undefined : "dereference";
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name))
    return ts.isObjectBindingPattern(parent.name) ? "dereference" : "iteration";
  if (ts.isSpreadElement(parent) || ts.isForOfStatement(parent)) return "iteration";
  if (!isArithmetic(parent, checker)) return undefined;
  const isStored = ts.isBinaryExpression(parent) && isAssignment(parent);
  return isCopedWith(parent, checker) || (isStored && isCopedWithLater(parent, checker))
    ? undefined
    : "arithmetic";
}

function isArithmetic(
  node: ts.Node,
  checker: ts.TypeChecker,
): node is ts.BinaryExpression | ts.CallExpression {
  if (ts.isCallExpression(node))
    return /^Math\.(min|max|abs|floor|ceil|round|pow|sqrt)$/.test(node.expression.getText());
  if (!ts.isBinaryExpression(node)) return false;
  if (isBinary(node, ...ARITHMETIC, ...ARITHMETIC_ASSIGNMENTS)) return true;
  // Joining `undefined` to a string is ugly, but it works.
  const isNumeric = (): boolean =>
    membersOf(checker.getTypeAtLocation(node)).every((each) => has(each, ts.TypeFlags.NumberLike));
  return isBinary(node, K.PlusToken, K.PlusEqualsToken) && isNumeric();
}

/** Whether a `NaN` from this expression is tested, compared, defaulted or passed over, and so part of working code. */
function isCopedWith(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(node);
  if (isCondition(node) || isSortOrder(node)) return true;
  if (ts.isBinaryExpression(parent) && isAssignment(parent)) return isCopedWithLater(parent, checker);
  if (isArithmetic(parent, checker) || ts.isConditionalExpression(parent))
    return isCopedWith(parent, checker);
  if (ts.isBinaryExpression(parent) || ts.isElementAccessExpression(parent)) return true;
  if (ts.isCallExpression(parent))
    return /\bis(NaN|Finite|\w*Integer|\w*Number)$/.test(parent.expression.getText());
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return false;
  const uses = referencesTo(parent.name, checker).filter((use) => use.pos > parent.end);
  const isSpare =
    isConstant(parent) && !isTopLevel(parent) && uses.length > 0 && certainUses(parent, checker).length === 0;
  return isSpare || uses.some((use) => isCopedWith(use, checker));
}

const isTopLevel = (node: ts.Node): boolean => enclosingFunction(node) === undefined;

/** Whether the target of an assignment is tested further down. */
function isCopedWithLater(assignment: ts.BinaryExpression, checker: ts.TypeChecker): boolean {
  const scope = enclosingFunction(assignment) ?? assignment.getSourceFile();
  return occurrences(assignment.left, { pos: assignment.end, end: scope.end }).some(
    (use) => !isWritten(use) && isCopedWith(use, checker),
  );
}

/** `sort` takes `NaN` for a tie. */
function isSortOrder(node: ts.Expression): boolean {
  const parent = holder(node);
  const owner =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(node) : undefined;
  return owner !== undefined && /^(sort|toSorted)$/.test(methodCall(owner.parent)?.method ?? "");
}

export type Constant = ts.VariableDeclaration & { readonly name: ts.Identifier };

function isConstant(node: ts.Node): node is Constant {
  return ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && isConst(node) && !node.type;
}

/** The plain `const` that this expression initialises. */
export function constantOf(node: ts.Expression): Constant | undefined {
  const parent = holder(node);
  return isConstant(parent) ? parent : undefined;
}

/** Whether a statement after the constant may pause the code, or check or complete the value that it came from. */
function mayIntervene(statement: ts.Node, constant: Constant): boolean {
  const source =
    /^[\w$]+/.exec(constant.initializer ? uncast(constant.initializer).getText() : "")?.[0] ?? "";
  const intervenes = (node: ts.Node): boolean =>
    ts.isYieldExpression(node) ||
    (ts.isCallExpression(node) &&
      (/(^|\.)(assert|invariant|ensure|validate)/.test(node.expression.getText()) ||
        node.arguments.some((each) => ts.isIdentifier(each) && each.text === source)));
  return statement.pos >= constant.end && holds(statement, intervenes);
}

/** The uses of a `const` that are sure to run after it, up to the first that might not. */
function certainUses(constant: Constant, checker: ts.TypeChecker): ts.Identifier[] {
  const certain: ts.Identifier[] = [];
  let reached: ts.Node = constant.parent.parent;
  for (const use of referencesTo(constant.name, checker)) {
    const statement = unconditionalStatement(use);
    if (!statement || statement.parent !== reached.parent || statement.end < reached.end) break;
    while (reached !== statement && !mayLeave(reached) && !mayIntervene(reached, constant))
      reached = neighbour(reached, 1) ?? statement;
    if (reached !== statement) break;
    certain.push(use);
  }
  return certain;
}

/** How the code fails if this expression is `undefined`: at once, or through a `const` that nothing tests first. */
export function relianceOn(node: ts.Expression, checker: ts.TypeChecker): Reliance | undefined {
  const constant = constantOf(node);
  const [first] = constant ? certainUses(constant, checker) : [node];
  return first && directReliance(first, checker);
}

/** Whether the code throws if this expression is `null` or `undefined`, whatever else it does with it. */
export function throwsOnNullish(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const constant = constantOf(node);
  for (const use of constant ? certainUses(constant, checker) : [node]) {
    const reliance = directReliance(use, checker);
    if (reliance) return reliance !== "arithmetic";
    if (
      isCondition(use) ||
      accessOn(use) ||
      ts.isBinaryExpression(holder(use)) ||
      ts.isCallExpression(holder(use))
    )
      return false;
  }
  return false;
}

export function useOf(node: ts.Expression, checker: ts.TypeChecker): Use {
  const constant = constantOf(node);
  if (constant) {
    const uses = certainUses(constant, checker);
    // Plain reads may come first, but nothing that tests the value, changes it or hands it on.
    for (const use of uses) {
      const found = useOf(use, checker);
      if (found.kind === "committed") return found;
      if (found.kind !== "read" || !ts.isVariableDeclaration(holder(found.access))) break;
    }
    return { kind: "passed-on" };
  }
  if (isWritten(node)) return { kind: "write" };
  const access = accessOn(node);
  if (!access) {
    const parent = holder(node);
    const pattern = ts.isVariableDeclaration(parent) ? parent.name : undefined;
    const by = pattern && ts.isObjectBindingPattern(pattern) ? undefined : directReliance(node, checker);
    return by ? { kind: "committed", by } : { kind: "passed-on" };
  }
  if (isWritten(access)) return { kind: "write" };
  const by = access.questionDotToken ? undefined : relianceOn(access, checker);
  const key = keyOf(access);
  return by && key !== undefined ? { kind: "committed", key, by } : { kind: "read", access };
}
