// Wraps random expressions of a source text in casts. The JavaScript stays as it was.
import { ts } from "ts-morph";

const K = ts.SyntaxKind;
const VALUES = new Set([
  K.Identifier,
  K.ThisKeyword,
  K.PropertyAccessExpression,
  K.ElementAccessExpression,
  K.CallExpression,
  K.ObjectLiteralExpression,
  K.ArrayLiteralExpression,
]);
const WITHOUT_VALUES = [
  ts.isTypeNode,
  ts.isImportDeclaration,
  ts.isExportDeclaration,
  ts.isHeritageClause,
  ts.isEnumDeclaration,
];

function isTarget(node) {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent))
    return ts.isDeleteExpression(parent) || ts.isPostfixUnaryExpression(parent);
  const { kind } = parent.operatorToken;
  return parent.left === node && kind >= K.FirstAssignment && kind <= K.LastAssignment;
}

function takesCast(node) {
  const { parent } = node;
  // Without semicolons, a parenthesis there would continue the line above.
  const opensStatement = (at) => ts.isExpressionStatement(at) && at.getStart() === node.getStart();
  return (
    VALUES.has(node.kind) &&
    ![parent.name, parent.propertyName, parent.label].includes(node) &&
    !ts.isOptionalChain(node) &&
    !ts.isAssertionExpression(parent) &&
    !isTarget(node) &&
    !ts.findAncestor(node, opensStatement)
  );
}

export function withRandomCasts(text, random) {
  const file = ts.createSourceFile("main.ts", text, ts.ScriptTarget.Latest, true);
  const names = file.statements
    .filter(
      (each) =>
        ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each) || ts.isClassDeclaration(each),
    )
    .filter(({ name, typeParameters }) => name && !typeParameters)
    .map(({ name }) => name.text);
  const claim = () =>
    names.length === 0 || random.below(10) < 6
      ? "any"
      : `${random.oneIn(4) ? "unknown as " : ""}${random.pick(names)}`;
  const print = (node) => {
    if (WITHOUT_VALUES.some((test) => test(node))) return node.getText();
    let [printed, end] = ["", node.getStart()];
    ts.forEachChild(node, (child) => {
      printed += text.slice(end, child.getStart()) + print(child);
      end = child.end;
    });
    printed += text.slice(end, node.end);
    const isCast =
      node !== file && takesCast(node) && random.oneIn(ts.isPropertyAccessExpression(node.parent) ? 13 : 40);
    return isCast ? `(${printed} as ${claim()})` : printed;
  };
  return text.slice(0, file.getStart()) + print(file);
}
