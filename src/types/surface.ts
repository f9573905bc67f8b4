// Declarations whose type is inferred, so that an edit inside them can change it.
import { ts } from "ts-morph";
import { hasBody, isBinary, isFunctionValue, mentions } from "../syntax/nodes.js";
import { boundNames, unitOf } from "../syntax/statements.js";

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
    const assigned =
      !isResult && ts.isBinaryExpression(parent) && parent.right === at && typedBy(parent, unit);
    if (assigned) return assigned;
  }
  return undefined;
}

/** A bare field takes its type from the constructor, and a function its members from the statements of its file. */
function typedBy(write: ts.BinaryExpression, unit: ts.Node): ts.Node | undefined {
  const { left } = write;
  if (!isBinary(write, ts.SyntaxKind.EqualsToken) || !ts.isPropertyAccessExpression(left)) return undefined;
  if (ts.isConstructorDeclaration(unit) && left.expression.kind === ts.SyntaxKind.ThisKeyword)
    return unit.parent.members
      .filter(ts.isPropertyDeclaration)
      .find(({ name, type, initializer }) => !type && !initializer && name.getText() === left.name.text);
  if (write.parent !== unit || !ts.isIdentifier(left.expression)) return undefined;
  const isBareFunction = (node: ts.Node): boolean =>
    ts.isVariableDeclaration(node)
      ? !node.type && !!node.initializer && isFunctionValue(node.initializer)
      : ts.isFunctionDeclaration(node);
  return mentions(unit.getSourceFile(), left.expression.text)
    .map(({ parent }) => parent)
    .find((each) => isBareFunction(each) && !ts.findAncestor(each.parent, ts.isBlock));
}

const FLAGS = ts.TypeFormatFlags.NoTruncation;

/** The compiler's own printer copies a parameter's annotation, and spells the same type another way if it is inferred. */
function printSignature(signature: ts.Signature, checker: ts.TypeChecker): string {
  const predicate = checker.getTypePredicateOfSignature(signature);
  const types = [
    ...(signature.typeParameters ?? []).flatMap((each) => [each, each.getConstraint() ?? each]),
    ...[signature.thisParameter ?? [], signature.parameters]
      .flat()
      .map((each) => checker.getTypeOfSymbol(each)),
    signature.getReturnType(),
  ];
  const claim = predicate ? checker.typePredicateToString(predicate, undefined, FLAGS) : "";
  return `${types.map((type) => checker.typeToString(type, undefined, FLAGS)).join()}:${claim}`;
}

/** The type that such a declaration shows to its users, as text that two programs can compare. */
export function surfaceOf(declaration: ts.Node, checker: ts.TypeChecker): string {
  const node = ts.isExportAssignment(declaration)
    ? declaration.expression
    : ts.isHeritageClause(declaration)
      ? (declaration.types[0] ?? declaration)
      : declaration;
  const type = checker.getTypeAtLocation(ts.isConstructorDeclaration(node) ? node.parent : node);
  const signature = ts.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined;
  const parts = ts.isFunctionDeclaration(node)
    ? type.getProperties().map((each) => checker.getTypeOfSymbol(each))
    : ts.isVariableDeclaration(node)
      ? boundNames(node.name).map((each) => checker.getTypeAtLocation(each))
      : signature
        ? []
        : [type];
  const text = [
    signature ? printSignature(signature, checker) : "",
    ...parts.map((each) => checker.typeToString(each, undefined, FLAGS)),
  ].join();
  // The order of a union's members depends on which of them the checker met first.
  return text
    .split(/([^\w$"]+)/)
    .flatMap((part) => (/[\w$"]/.test(part) ? [part] : part.replaceAll(" ", "").split("")))
    .toSorted()
    .join(" ");
}
