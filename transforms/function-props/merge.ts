// `Object.assign` gives a value its properties, and the compiler a type for the whole.
import { ts } from "ts-morph";
import { constantOf } from "../../src/types/constants.js";
import type { Outcomes } from "../../src/model/fix.js";
import type { CastSite, Context } from "../../src/model/transform.js";
import { annotateHolder } from "../../src/syntax/annotations.js";
import { edit, indentOf, insert, rewrap } from "../../src/syntax/edits.js";
import { hasEffects, lastName, methodCall, referenceKey } from "../../src/syntax/evaluation.js";
import { ownSpanOf } from "../../src/syntax/lines.js";
import {
  enclosingFunction,
  holder,
  holds,
  isCast,
  isFunctionValue,
  spanOf,
  uncast,
  unwrap,
  wrapped,
} from "../../src/syntax/nodes.js";
import { declaredNames, mentionsName, neighbour } from "../../src/syntax/statements.js";
import { styleOf } from "../../src/syntax/style.js";
import { inferredAt } from "../../src/types/flow.js";
import { isAny, isCallable, isSame, membersOf } from "../../src/types/kinds.js";
import { accessesOf, mentionsAnywhere } from "../../src/types/members.js";
import { isGlobal } from "../../src/types/symbols.js";
import { propertyAssignment } from "./assignment.js";

/** `Object.assign(target, extra); return target as A & B;` */
export function* returnTheMerge({ node, operand, file }: CastSite, checker: ts.TypeChecker): Outcomes {
  const statement = holder(node);
  const previous = ts.isReturnStatement(statement) ? neighbour(statement, -1) : undefined;
  const merge = previous && ts.isExpressionStatement(previous) ? methodCall(previous.expression) : undefined;
  const [first, ...sources] = merge?.call.arguments ?? [];
  if (!previous || merge?.method !== "assign" || !isGlobal(merge.object, "Object", checker) || !first) return;
  if (!ts.isIdentifier(operand) || referenceKey(first) !== operand.text) return;
  // With more sources, or one that is `any`, the result is `any`.
  if (sources.length > 3 || merge.call.arguments.some((each) => isAny(checker.getTypeAtLocation(each))))
    return;
  // The merged type has all that the sources declare: what may be missing, is not copied or is overwritten too.
  const [merged, claimed] = [checker.getTypeAtLocation(merge.call), checker.getTypeFromTypeNode(node.type)];
  if (!enclosingFunction(node)?.type && !isSame(merged, claimed, checker)) return;
  yield {
    kind: "fix",
    grade: "equivalent",
    why: "`Object.assign` returns its target, with the merged type.",
    edits: [
      insert(file, previous.getStart(), "return "),
      edit(file, { start: previous.end, end: statement.end }, ""),
    ],
  };
}

/** In a literal, a nameless function gets its key as its `name`. It shows where a file spells that key and reads names. */
function showsNewName(key: string, value: ts.Expression, context: Context): boolean {
  const inner = unwrap(value);
  if (!isFunctionValue(inner) || inner.name) return false;
  const files = new Set(mentionsAnywhere(key, context).map((each) => each.getSourceFile()));
  return accessesOf("name", context).some(
    (read) => files.has(read.getSourceFile()) && mayBeFunction(uncast(read.expression), key, context.checker),
  );
}

function mayBeFunction(object: ts.Expression, key: string, checker: ts.TypeChecker): boolean {
  return lastName(object) === key || membersOf(checker.getTypeAtLocation(object)).some(isCallable);
}

/** `const both = f as F & Extra; both.a = 1; both.b = 2;`, and the same on `new Error(text)`. */
export function* mergeAssignments({ node, operand, file }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  const constant = constantOf(node);
  const statement = constant?.parent.parent;
  const target = checker.getTypeFromTypeNode(node.type);
  const source = checker.getTypeAtLocation(operand);
  const isExtended = ts.isIdentifier(operand)
    ? isCallable(source) || target.isIntersection()
    : ts.isNewExpression(operand) &&
      !checker.isTypeAssignableTo(source, target) &&
      !inferredAt(operand, checker) &&
      // Wrapped once more, such a call is harder to read than the assignments.
      !operand.getText().includes("\n") &&
      // A loop would pay for a second object in every turn.
      !ts.findAncestor(node, (at) => ts.isIterationStatement(at, false));
  if (!constant || !statement || !isExtended || isAny(source) || isAny(target)) return;
  if (declaredNames(statement).length > 1) return;
  const names = [constant.name, operand].filter(ts.isIdentifier);
  const fields: string[] = [];
  let last: ts.Node = statement;
  for (;;) {
    const next = neighbour(last, 1);
    const assignment = propertyAssignment(next);
    if (!next || !assignment || referenceKey(assignment.object) !== constant.name.text) break;
    const { key, value } = assignment;
    // The values will all be computed before any is stored.
    const isMovable =
      !hasEffects(value, checker) &&
      !holds(value, isCast) &&
      !value.getText().includes("\n") &&
      key !== "__proto__" &&
      !showsNewName(key, value, context);
    if (!isMovable || names.some(({ text }) => mentionsName(value, text))) break;
    fields.push(value.getText() === key ? key : `${key}: ${value.getText()}`);
    last = next;
  }
  if (fields.length === 0) return;
  // Without semicolons, the one that ends the last assignment may open the next line.
  const keepsSemicolon = ownSpanOf(last).end < last.end || !statement.getText().endsWith(";");
  const end = keepsSemicolon && ts.isExpressionStatement(last) ? last.expression.end : last.end;
  const [indent, style] = [indentOf(statement), styleOf(file)];
  const fits = indent.length + statement.getWidth() + fields.join(", ").length <= style.width;
  const literal = fits
    ? `{ ${fields.join(", ")} }`
    : `{\n${fields.map((each) => `${indent}${style.indent}${each},\n`).join("")}${indent}}`;
  yield {
    kind: "fix",
    grade: "equivalent",
    why: "`Object.assign` makes the same assignments, and the compiler checks the result against the type.",
    edits: [
      ...(annotateHolder(node) ?? []),
      ...rewrap(wrapped(node), spanOf(operand), "Object.assign(", `, ${literal})`),
      edit(file, { start: statement.end, end }, ""),
    ],
  };
}
