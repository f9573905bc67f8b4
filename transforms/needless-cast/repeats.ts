// A cast gives a name its type, and later casts only say so again. Either could go, and the repeats go first.
import { ts } from "ts-morph";
import { memo } from "../../src/model/memo.js";
import { lastName } from "../../src/syntax/evaluation.js";
import {
  collect,
  enclosingFunction,
  holder,
  isBinary,
  isWholeCast,
  mentions,
  uncast,
} from "../../src/syntax/nodes.js";
import { declaredNames, statementOf } from "../../src/syntax/statements.js";
import { isAny, isSame } from "../../src/types/kinds.js";
import { inferringDeclaration } from "../../src/types/surface.js";

/** The mentions of the variable, field or function whose type the cast decides or narrows. */
function readersOf(cast: ts.AssertionExpression): ts.Identifier[] {
  const parent = holder(cast);
  const isAssigned = ts.isBinaryExpression(parent) && isBinary(parent, ts.SyntaxKind.EqualsToken);
  const home = isAssigned ? parent : inferringDeclaration(cast);
  if (!home) return [];
  const names = isAssigned ? [lastName(parent.left) ?? ""] : declaredNames(home).map(({ text }) => text);
  const scope = enclosingFunction(home.parent) ?? cast.getSourceFile();
  return names.flatMap((name) => mentions(scope, name)).filter(({ pos }) => !isAssigned || pos >= cast.end);
}

const castsWithin = memo((statement: ts.Node) => collect(statement, isWholeCast));

/** The casts on that name, or on its items, that would be needed without this one. */
export function repeatsOf(cast: ts.AssertionExpression, checker: ts.TypeChecker): ts.AssertionExpression[] {
  const claim = cast.type.getText();
  const isIdle = (each: ts.AssertionExpression): boolean =>
    isSame(checker.getTypeAtLocation(uncast(each)), checker.getTypeFromTypeNode(each.type), checker);
  const statements = new Set(readersOf(cast).flatMap((reader) => statementOf(reader) ?? []));
  const alike = [...statements]
    .flatMap((statement) => castsWithin(statement))
    .filter((each) => each !== cast && claim.includes(each.type.getText()));
  if (alike.length === 0) return [];
  const [source, claimed] = [checker.getTypeAtLocation(uncast(cast)), checker.getTypeFromTypeNode(cast.type)];
  return isAny(claimed) || checker.isTypeAssignableTo(source, claimed) ? [] : alike.filter(isIdle);
}
