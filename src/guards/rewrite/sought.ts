// A search for a value that may be missing asks first whether it is there.
import { ts } from "ts-morph";
import type { Outcomes } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { governedBy } from "../../syntax/branches.js";
import { dropCast, wrapExpression } from "../../syntax/edits.js";
import { hasEffects, methodCall } from "../../syntax/evaluation.js";
import { anyEncloses, enclosingFunction, holder, wrapped } from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { declaredNames, isExported } from "../../syntax/statements.js";
import { styleOf } from "../../syntax/style.js";
import { constantOf } from "../../types/constants.js";
import { isAlwaysTruthy, isArrayLike, membersOf } from "../../types/kinds.js";
import { holdsOnlyLiterals, SEARCHES } from "../../types/collections.js";
import { declarationOf, isReassigned, referencesTo } from "../../types/symbols.js";
import { nullishTests } from "../test/candidates.js";
import { claimsPresence } from "../test/claim.js";
import { combine, not, printTest } from "../test/test.js";
import { canRepeat } from "../uses/check.js";
import type { Cast, Value } from "../value.js";
import { testAhead } from "./premise.js";

/** `list.indexOf(item as Row)`, where the item may be missing. It is then not sought, if that changes nothing. */
export function* searchIfPresent(cast: Cast, { casts }: Value, context: Context): Outcomes {
  const { checker } = context;
  const { node, operand, source } = cast;
  const search = methodCall(holder(node));
  if (!search || !SEARCHES.test(search.method) || casts.length > 1 || !claimsPresence(cast, checker)) return;
  const { call, object, method } = search;
  const isPlain =
    call.arguments.length === 1 && call.arguments[0] === wrapped(node) && !ts.isOptionalChain(call);
  if (!isPlain || !canRepeat({ subject: operand }, context) || hasEffects(object, checker)) return;
  // `(x ? list.indexOf(x) : -1) >= 0` reads worse than the cast.
  const givesIndex = method === "indexOf";
  if (givesIndex ? ts.isExpression(holder(call)) : isCompared(call)) return;
  const collection = checker.getTypeAtLocation(object);
  if (!isArrayLike(collection, checker) && !/^(Readonly)?Set$/.test(collection.getSymbol()?.name ?? ""))
    return;
  // Whatever its type says, a list may hold `undefined`.
  if (!holdsOnlyLiterals(object, checker) && !isIgnoredIfMissing(call, operand, checker)) return;
  const isPresent = combine("all", nullishTests(membersOf(source)).map(not));
  const subject = operand.getText();
  const condition = isAlwaysTruthy(source.getNonNullableType(), checker)
    ? subject
    : printTest(isPresent, subject, styleOf(node.getSourceFile())).text;
  const asked = givesIndex
    ? wrapExpression(call, `${condition} ? `, " : -1", Precedence.conditional)
    : testAhead(call, isPresent, subject);
  const why = "A missing value was never found, or the code made nothing of it.";
  yield { kind: "fix", grade: "equivalent", why, edits: [...asked, ...dropCast(node)] };
}

function isCompared(call: ts.Expression): boolean {
  const parent = holder(call);
  return ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText());
}

/** Whether the result goes into a constant that is read only where the sought value is there. */
function isIgnoredIfMissing(call: ts.Expression, sought: ts.Expression, checker: ts.TypeChecker): boolean {
  const constant = constantOf(call);
  const home = ts.isIdentifier(sought) ? declarationOf(sought, checker) : undefined;
  const [name] = home?.getSourceFile() === call.getSourceFile() ? declaredNames(home) : [];
  if (!constant || isExported(constant) || name?.text !== sought.getText() || isReassigned(name, checker))
    return false;
  const tests = referencesTo(name, checker).filter((each) => each.pos >= call.end);
  const present = tests.flatMap((each) => governedBy(each, true));
  return referencesTo(constant.name, checker).every(
    (use) => anyEncloses(present, use) && enclosingFunction(use) === enclosingFunction(call),
  );
}
