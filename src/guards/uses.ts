// What code does with a value that it has cast. Casts are often false on purpose, so the use decides the rewrite.
import { ts } from "ts-morph";
import {
  type Access,
  accessOn,
  callOn,
  isCondition,
  isWritten,
  keyOf,
  unconditionalStatement,
} from "../syntax/evaluation.js";
import { holder, isBinary, isCast, isConst, wrapped } from "../syntax/nodes.js";
import { declaredNames, mayLeave, neighbour } from "../syntax/statements.js";
import { has, membersOf } from "../types/kinds.js";
import { declarationOf, referencesTo } from "../types/symbols.js";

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
  return isArithmetic(parent, checker) && !isCopedWith(parent, checker) ? "arithmetic" : undefined;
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

/** Whether a `NaN` from this expression is tested, compared or defaulted, and so part of working code. */
function isCopedWith(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(node);
  if (isCondition(node)) return true;
  if (isArithmetic(parent, checker)) return isCopedWith(parent, checker);
  if (ts.isBinaryExpression(parent)) {
    if (!isBinary(parent, K.EqualsToken)) return true;
    // The variable may be tested further down.
    const variable = ts.isIdentifier(parent.left) ? declarationOf(parent.left, checker) : undefined;
    const [name] = variable?.getSourceFile() === parent.getSourceFile() ? declaredNames(variable) : [];
    return (
      name !== undefined &&
      referencesTo(name, checker).some(
        (use) => use.pos >= parent.end && !isWritten(use) && isCopedWith(use, checker),
      )
    );
  }
  if (ts.isElementAccessExpression(parent)) return true;
  if (ts.isConditionalExpression(parent)) return isCopedWith(parent, checker);
  if (ts.isCallExpression(parent))
    return /\bis(NaN|Finite|\w*Integer|\w*Number)$/.test(parent.expression.getText());
  const isStored = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
  return (
    isStored &&
    referencesTo(parent.name, checker).some((use) => use.pos > parent.end && isCopedWith(use, checker))
  );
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

/** The uses of a `const` that are sure to run after it, up to the first that might not. */
function certainUses(constant: Constant, checker: ts.TypeChecker): ts.Identifier[] {
  const certain: ts.Identifier[] = [];
  let reached: ts.Node = constant.parent.parent;
  for (const use of referencesTo(constant.name, checker)) {
    const statement = unconditionalStatement(use);
    if (!statement || statement.parent !== reached.parent || statement.end < reached.end) break;
    while (reached !== statement && !mayLeave(reached)) reached = neighbour(reached, 1) ?? statement;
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
