// Finds the places that a run must account for.
import { ts } from "ts-morph";
import { isTooDeep, parseWithinLimits } from "../discover/program.js";
import type { OwnCheckSite, Site, Transform } from "../model/transform.js";
import { isAnyReturn } from "../syntax/annotations.js";
import { methodCall } from "../syntax/evaluation.js";
import { hasBody, holds, isCast, isWholeCast, uncast, walk } from "../syntax/nodes.js";
import { constantValue, declarationOf, isGlobal } from "../types/symbols.js";

export function findSites(
  file: ts.SourceFile,
  transforms: readonly Transform[],
  checker: ts.TypeChecker,
): Site[] {
  const finders = transforms.flatMap(({ finds }) => finds ?? []);
  const sites: Site[] = [];
  const offer = (node: ts.Node): void => {
    for (const finds of finders)
      if (finds(node)) return void sites.push({ kind: "other", file, node, anchor: node.end - 1 });
  };
  walk(file, (node) => {
    if (ts.isToken(node)) offer(node);
    else if (isWholeCast(node))
      sites.push({ kind: "cast", file, node, operand: uncast(node), anchor: node.type.getStart() });
    else if (hasBody(node) && node.type && isAnyReturn(node.type))
      sites.push({ kind: "any-return", file, node, returnType: node.type, anchor: node.type.getStart() });
    else {
      const check = ts.isCallExpression(node) ? ownCheck(node, checker) : undefined;
      if (check) sites.push(check);
      else offer(node);
    }
  });
  return sites;
}

function ownCheck(node: ts.CallExpression, checker: ts.TypeChecker): OwnCheckSite | undefined {
  const key = node.arguments.at(-1);
  if (!key || !(ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) || node.arguments.length > 2)
    return undefined;
  const call = methodCall(node);
  const isDirect = node.arguments.length === 1 && call?.method === "hasOwnProperty";
  const isIndirect =
    node.arguments.length === 2 &&
    (call?.method === "call" ? isOwnMethod(call.object, checker) : isOwnFunction(node.expression, checker));
  const receiver = isDirect ? call.object : isIndirect ? node.arguments[0] : undefined;
  return (
    receiver && { kind: "own-check", file: node.getSourceFile(), node, receiver, key, anchor: node.end - 1 }
  );
}

/** `Object.prototype.hasOwnProperty`, `{}.hasOwnProperty`, or a constant that holds it. */
function isOwnMethod(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = resolve(expression, checker);
  if (ts.isIdentifier(node))
    return isDestructured(node, "hasOwnProperty", /^(Object\.prototype|\{\})$/, checker);
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "hasOwnProperty") return false;
  return /^(Object(\.prototype)?|\{\s*\})$/.test(resolve(node.expression, checker).getText());
}

/** `Object.hasOwn`, or a constant that holds it. */
function isOwnFunction(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!/has|own/i.test(expression.getText())) return false;
  const node = resolve(expression, checker);
  if (ts.isIdentifier(node)) return isDestructured(node, "hasOwn", /^Object$/, checker);
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === "hasOwn" &&
    isGlobal(node.expression, "Object", checker)
  );
}

function resolve(expression: ts.Expression, checker: ts.TypeChecker): ts.Expression {
  const node = uncast(expression);
  return uncast(constantValue(node, checker) ?? node);
}

function isDestructured(name: ts.Identifier, key: string, source: RegExp, checker: ts.TypeChecker): boolean {
  const element = declarationOf(name, checker);
  if (!element || !ts.isBindingElement(element) || (element.propertyName ?? element.name).getText() !== key)
    return false;
  const { parent } = element.parent;
  return ts.isVariableDeclaration(parent) && source.test(parent.initializer?.getText() ?? "");
}

/** Most files have nothing to fix, and that shows without types. */
export function mayHaveSites(file: string, text: string, transforms: readonly Transform[]): boolean {
  const isCandidate = (node: ts.Node): boolean =>
    isCast(node) || node.kind === ts.SyntaxKind.AnyKeyword || transforms.some(({ finds }) => finds?.(node));
  if (/hasOwn|\.call\(/.test(text)) return true;
  const source = parseWithinLimits(text, ts, (each) =>
    ts.createSourceFile(file, each, ts.ScriptTarget.Latest, true),
  );
  // A file that cannot be read through is named in the report, and that takes its project.
  const isFaulty =
    "parseDiagnostics" in source &&
    Array.isArray(source.parseDiagnostics) &&
    source.parseDiagnostics.length > 0;
  return isFaulty || isTooDeep(source) || holds(source, isCandidate);
}
