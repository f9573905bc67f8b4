// What a name stands for, where the scopes alone tell. That takes no type, and so is cheap.
import { ts } from "ts-morph";
import { isLexical } from "../syntax/nodes.js";
import { resolveAlias } from "./kinds.js";
import { symbolOf } from "./symbols.js";

/** Gives nothing for a name that may be a member's: which member is a question of types. */
export function meaningOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  if (isLexical(name)) return isMemberToo(name) ? undefined : symbolOf(name, checker);
  const { parent } = name;
  const module = ts.isPropertyAccessExpression(parent)
    ? moduleNamedBy(parent.expression, checker)
    : ts.isQualifiedName(parent) && moduleNamedBy(parent.left, checker);
  const symbol = module ? checker.tryGetMemberInModuleExports(name.text, module) : undefined;
  return symbol && resolveAlias(symbol, checker);
}

/** `{ name }` as a literal or a pattern, and `constructor(public name)`. */
function isMemberToo({ parent }: ts.Identifier): boolean {
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.propertyName) ||
    ts.isParameterPropertyDeclaration(parent, parent.parent)
  );
}

function moduleNamedBy(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : ts.isQualifiedName(node) ? node.right : node;
  const symbol = ts.isIdentifier(name) ? meaningOf(name, checker) : undefined;
  return symbol?.valueDeclaration && ts.isSourceFile(symbol.valueDeclaration) ? symbol : undefined;
}
