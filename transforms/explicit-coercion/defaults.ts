// A cast that only denies a missing value becomes a default, where the place makes the same of both.
import { ts } from "ts-morph";
import { isThrowCaught } from "../../src/types/caught.js";
import type { Grade, Outcomes } from "../../src/model/fix.js";
import type { CastSite, Context } from "../../src/model/transform.js";
import { premisesOf } from "../../src/syntax/branches.js";
import { rewrap } from "../../src/syntax/edits.js";
import { methodCall } from "../../src/syntax/evaluation.js";
import { holder, spanOf, unwrap, wrapped } from "../../src/syntax/nodes.js";
import { needsParentheses, Precedence, precedenceOf } from "../../src/syntax/precedence.js";
import { unitOf } from "../../src/syntax/statements.js";
import { stringValue, styleOf } from "../../src/syntax/style.js";
import { castsIn } from "../../src/types/freed.js";
import { has, involvesAny, isNullish, isUndefined, membersOf } from "../../src/types/kinds.js";
import { constantValue, isFromLibrary, symbolOf } from "../../src/types/symbols.js";

export function* giveDefault(site: CastSite, context: Context): Outcomes {
  const { node, operand } = site;
  const { checker } = context;
  const source = checker.getTypeAtLocation(operand);
  const target = checker.getTypeFromTypeNode(node.type);
  if (
    !membersOf(source).some(isNullish) ||
    involvesAny(source, checker) ||
    precedenceOf(operand) < Precedence.bitOr
  )
    return;
  const found = defaultFor(site, source, context);
  // The casts on a value go together, and a match may be what proves the others.
  if (
    !found ||
    isKnownToBeThere(operand) ||
    !checker.isTypeAssignableTo(source.getNonNullableType(), target) ||
    castsIn([unitOf(node)], operand).length > 1
  )
    return;
  const [open, close] = needsParentheses(Precedence.coalesce, wrapped(node)) ? ["(", ")"] : ["", ""];
  yield {
    kind: "fix",
    grade: found.grade ?? "equivalent",
    why: "The place makes the same of the default as it did of a missing value.",
    edits: rewrap(wrapped(node), spanOf(operand), open, ` ?? ${found.text}${close}`),
  };
}

/** Behind `query.has("page")`, a default for `query.get("page")` could never apply. */
function isKnownToBeThere(operand: ts.Expression): boolean {
  const lookup = methodCall(operand);
  const keyIn = ({ arguments: [key] }: ts.CallExpression): string | undefined => key?.getText();
  return (
    lookup?.method === "get" &&
    premisesOf(lookup.object, operand).some(({ test, outcome }) => {
      const question = methodCall(test);
      return outcome && question?.method === "has" && keyIn(question.call) === keyIn(lookup.call);
    })
  );
}

function defaultFor(
  { node, operand, file }: CastSite,
  source: ts.Type,
  context: Context,
): { text: string; grade?: Grade } | undefined {
  const { checker } = context;
  const isAll = (flags: ts.TypeFlags): boolean =>
    membersOf(source.getNonNullableType()).every((type) => has(type, flags));
  const place = holder(node);
  // Where the value can be named again, a guard says more.
  if (ts.isOptionalChain(operand) && isAll(ts.TypeFlags.NumberLike) && isAboveZero(node))
    return { text: "0" };
  if (!ts.isCallExpression(place) || place.arguments[0] !== wrapped(node)) return undefined;
  if (
    !symbolOf(place.expression, checker)?.declarations?.every(
      (each) => each.getSourceFile().isDeclarationFile,
    )
  )
    return undefined;
  const callee = place.expression.getText();
  const isOnlyNull =
    ts.isCallExpression(operand) &&
    isFromLibrary(symbolOf(operand.expression, checker), context.program) &&
    !membersOf(source).some(isUndefined);
  if (/^((window|globalThis)\.)?clear(Timeout|Interval)$/.test(callee))
    return membersOf(source).some((type) => has(type, ts.TypeFlags.Null)) ? { text: "undefined" } : undefined;
  if (!isAll(ts.TypeFlags.StringLike)) return undefined;
  // A stand-in for storage may give `undefined`, on which the parser threw.
  if (callee === "JSON.parse" && isOnlyNull && !isThrowCaught(node, context))
    return { text: stringValue("null", styleOf(file)), grade: "checked" };
  return findsNothingInMissing(place, context) ? { text: stringValue("", styleOf(file)) } : undefined;
}

/** `> 0` or `>= 1`, which is as false for 0 as for a missing value. */
function isAboveZero(cast: ts.Expression): boolean {
  const test = holder(cast);
  if (!ts.isBinaryExpression(test) || test.left !== wrapped(cast) || !ts.isNumericLiteral(test.right))
    return false;
  const operator = test.operatorToken.getText();
  return operator === ">" || (operator === ">=" && Number(test.right.text) > 0);
}

/** What a missing value is converted to, and the empty string that can stand for it. */
const MISSING = ["undefined", "null", ""];

/** Whether the place finds nothing in any of them: no number, or no match. */
function findsNothingInMissing(call: ts.CallExpression, { checker, program }: Context): boolean {
  if (!isFromLibrary(symbolOf(call.expression, checker), program)) return false;
  // From base 24 on, "null" is a number.
  if (/^(Number\.)?parse(Int|Float)$/.test(call.expression.getText()))
    return /^(|2|8|10|16)$/.test(call.arguments[1]?.getText() ?? "");
  const search = methodCall(call);
  const pattern = search && (constantValue(search.object, checker) ?? unwrap(search.object));
  if (!pattern || !ts.isRegularExpressionLiteral(pattern) || !/^(test|exec)$/.test(search.method))
    return false;
  const end = pattern.text.lastIndexOf("/");
  try {
    const expression = new RegExp(pattern.text.slice(1, end), pattern.text.slice(end + 1));
    return !expression.sticky && !MISSING.some((text) => text.match(expression));
  } catch {
    // The pattern is newer than this version of Node.
    return false;
  }
}
