// Declarations whose type is inferred, so that an edit inside them can change it.
import { ts } from "ts-morph";
import { hasBody } from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";

/** The nearest variable, or else the unit, whose inferred type the value at `node` may reach. */
export function inferringDeclaration(node: ts.Node): ts.Node | undefined {
  const unit = unitOf(node);
  let isResult = false;
  for (let at = node; at.parent; at = at.parent) {
    const { parent } = at;
    if (ts.isReturnStatement(at) || ts.isYieldExpression(at)) isResult = true;
    const isTyped =
      ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent);
    if (isTyped && !isResult) {
      if (parent.type) return undefined;
      if (!ts.isParameter(parent)) return parent;
      return parent.parent === unit ? unit : parent;
    }
    if (
      (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) &&
      parent.expression === at &&
      ts.isVariableDeclarationList(parent.initializer)
    )
      return parent.initializer.declarations[0];
    if (hasBody(parent) && parent.body === at) {
      if (parent.type || (ts.isBlock(at) && !isResult)) return undefined;
      if (parent === unit || ts.isFunctionDeclaration(parent)) return parent;
      isResult = false;
    }
    if (ts.isExportAssignment(parent) || ts.isHeritageClause(parent)) return parent;
  }
  return undefined;
}

/** The type that such a declaration shows to its users, as text that two programs can compare. */
export function surfaceOf(declaration: ts.Node, checker: ts.TypeChecker): string {
  const node = ts.isExportAssignment(declaration)
    ? declaration.expression
    : ts.isHeritageClause(declaration)
      ? (declaration.types[0] ?? declaration)
      : declaration;
  const type = checker.getTypeAtLocation(ts.isConstructorDeclaration(node) ? node.parent : node);
  const flags = ts.TypeFormatFlags.NoTruncation;
  const signature = ts.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined;
  const text = signature
    ? checker.signatureToString(signature, undefined, flags)
    : checker.typeToString(type, undefined, flags);
  // The order of a union's members depends on which of them the checker met first.
  return text
    .split(/([^\w$"]+)/)
    .flatMap((part) => (/[\w$"]/.test(part) ? [part] : part.replaceAll(" ", "").split("")))
    .toSorted()
    .join(" ");
}
