// Casts that add members to a type on purpose, such as the `undefined` that an index may give.
import { ts } from "ts-morph";
import { isWritten } from "../syntax/evaluation.js";
import { encloses, enclosingFunction, holder, isConst, isFresh, uncast } from "../syntax/nodes.js";
import { has, isNullish, membersOf } from "./kinds.js";
import { referencesTo } from "./symbols.js";

/** The members of a union that no value of `source` falls under. */
export function addedMembers(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const isReached = (member: ts.Type): boolean =>
    checker.isTypeAssignableTo(member, source) ||
    membersOf(source).some((each) => checker.isTypeAssignableTo(each, member));
  return target.isUnion() ? target.types.filter((member) => !isReached(member)) : [];
}

/** An initialiser narrows its variable's annotation. Whether a read would so lose what the cast adds. */
export function annotationWouldNarrow(cast: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const variable = holder(cast);
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return false;
  const operand = uncast(cast);
  const source = checker.getTypeAtLocation(operand);
  if (addedMembers(source, checker.getTypeFromTypeNode(cast.type), checker).length === 0) return false;
  const uses = referencesTo(variable.name, checker);
  // `typeof` gives the narrowed type too.
  if (uses.some(({ parent }) => ts.isTypeQueryNode(parent))) return true;
  const isDirect = (use: ts.Node): boolean => enclosingFunction(use) === enclosingFunction(variable);
  const writes = uses.filter(isWritten);
  // A literal is what it seems, until a callback stores something else.
  // A constant flag is widened so that the code for its other value is not taken for dead.
  const isFlag = isConst(variable) && has(source, ts.TypeFlags.BooleanLiteral);
  if (isFresh(operand) && !isNullish(source) && !isFlag && writes.every(isDirect)) return false;
  const mayPrecede = (write: ts.Node, read: ts.Node): boolean =>
    write.pos < read.pos ||
    ts.findAncestor(write, (at) => ts.isIterationStatement(at, false) && encloses(at, read)) !== undefined;
  return uses
    .filter((use) => !isWritten(use) && (isDirect(use) || isConst(variable)))
    .some((read) => !writes.some((write) => isDirect(write) && mayPrecede(write, read)));
}
