// A cast on a literal becomes an annotation, a type argument or `satisfies`, all of which the compiler checks.
import { ts } from "ts-morph";
import type { Edit } from "../src/model/edit.js";
import type { Fix } from "../src/model/fix.js";
import type { Transform } from "../src/model/transform.js";
import { annotateHolder, annotateResult } from "../src/syntax/annotations.js";
import { dropCast, insert, rewrap } from "../src/syntax/edits.js";
import {
  enclosingFunction,
  hasModifier,
  holder,
  holds,
  isCast,
  isFresh,
  isFunctionValue,
  returnsOf,
  spanOf,
  unwrap,
  wrapped,
} from "../src/syntax/nodes.js";
import { needsParentheses, needsParenthesesAt, Precedence } from "../src/syntax/precedence.js";
import { carrierOf, feedsInference, inferredAt } from "../src/types/flow.js";
import { has, isSame, missingMembers } from "../src/types/kinds.js";

export const checkedLiteral: Transform = {
  name: "checked-literal",
  summary:
    "Turns a cast on an object, array or function literal into an annotation, a type argument or `satisfies`.",
  example: { before: "const names = [] as string[];", after: "const names: string[] = [];" },
  *plan(site, context) {
    if (site.kind !== "cast" || !isFresh(site.operand)) return;
    const { node, operand } = site;
    const { checker } = context;
    const source = checker.getTypeAtLocation(operand);
    const target = checker.getTypeFromTypeNode(node.type);
    if (has(target, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never) || holds(node.type, isCast))
      return;
    if (
      ts.isObjectLiteralExpression(operand) &&
      !target.isUnion() &&
      missingMembers(source, target, checker).length > 0
    )
      return;
    const isInferring = feedsInference(node, checker);
    const expected = checker.getContextualType(node);
    // The place checks the literal already, so the cast can simply go.
    if (!isInferring && expected && !has(expected, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return;

    const fix = (how: string, edits: Edit[]): Fix => ({
      kind: "fix",
      grade: "types-only",
      why: `${how} gives the same type, and the compiler checks the literal against it.`,
      edits,
    });
    const annotation = annotateHolder(node) ?? asResultType(node);
    if (annotation) yield fix("An annotation", [...annotation, ...dropCast(node)]);
    const typeArgument = asTypeArgument(node, checker);
    if (typeArgument) yield fix("A type argument", [typeArgument, ...dropCast(node)]);
    const isShaped = ts.isObjectLiteralExpression(operand)
      ? operand.properties.length > 0
      : ts.isArrayLiteralExpression(operand)
        ? operand.elements.length > 0
        : isFunctionValue(operand);
    // A variable would get the literal's own type, which has no room for other values or for optional members.
    const keepsType =
      !isInferring ||
      !isStored(node) ||
      (isSame(source, target, checker) && source.getProperties().length === target.getProperties().length);
    if (!annotation && isShaped && keepsType && context.supports(4, 9)) {
      const needsBrackets =
        needsParenthesesAt(operand, wrapped(node)) || needsParentheses(Precedence.relational, wrapped(node));
      const [open, close] = isFunctionValue(operand) ? ["(", ")"] : ["", ""];
      const edits = rewrap(
        wrapped(node),
        spanOf(operand),
        `${needsBrackets ? "(" : ""}${open}`,
        `${close} satisfies ${node.type.getText()}${needsBrackets ? ")" : ""}`,
      );
      yield {
        ...fix("", edits),
        why: "`satisfies` has the compiler check the literal, and nothing here needs the wider type.",
      };
    }
  },
};

function isStored(cast: ts.Expression): boolean {
  const { parent } = carrierOf(cast);
  return (
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isExportAssignment(parent)
  );
}

/** The cast as the return type of the function whose only result it is. */
function asResultType(cast: ts.AssertionExpression): Edit[] | undefined {
  const owner = enclosingFunction(cast);
  const [only, ...others] = owner ? returnsOf(owner) : [];
  if (!owner || owner.type || owner.asteriskToken || !only || others.length > 0 || unwrap(only) !== cast)
    return undefined;
  const type = cast.type.getText();
  return annotateResult(owner, hasModifier(owner, ts.SyntaxKind.AsyncKeyword) ? `Promise<${type}>` : type);
}

/** The cast as the type argument of the call that it is passed to, as in `reduce<T>(..., {})`. */
function asTypeArgument(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit | undefined {
  const call = holder(cast);
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  const inferred = inferredAt(call, checker);
  const [only, second] = inferred?.parameters ?? [];
  const parameter = inferred?.declaration.parameters[call.arguments?.indexOf(wrapped(cast)) ?? -1];
  if (!call.arguments || !only || second || !parameter?.type) return undefined;
  const takesIt = (ts.isUnionTypeNode(parameter.type) ? parameter.type.types : [parameter.type]).some(
    (type) => type.getText() === only.name.text,
  );
  return takesIt ? insert(call, call.arguments.pos - 1, `<${cast.type.getText()}>`) : undefined;
}
