// A test for a key that no type declares leaves the member `unknown`, and can say less than the cast did.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { occurrences } from "../../syntax/branches.js";
import { accessOn, isAccess, keyOf } from "../../syntax/evaluation.js";
import {
  encloses,
  enclosingFunction,
  holder,
  isBinary,
  isCast,
  isInGuard,
  mentions,
  unwrap,
} from "../../syntax/nodes.js";
import { statementOf, unitOf } from "../../syntax/statements.js";
import { isCatchBinding } from "../../types/caught.js";
import { has, isNullish, isOptional, mayBePrimitive, membersOf, propertyOf } from "../../types/kinds.js";
import { probeOn } from "../uses/probe.js";
import type { Use } from "../uses/uses.js";
import type { Cast } from "../value.js";
import type { Condition } from "./guard.js";
import { typeName } from "./names.js";

/**
 * What a reader would miss, where a key is tested that the value's own type does not declare.
 * `isAnswer` says that the condition takes the place of the whole question.
 */
export function lossBy(
  { view, key = "", probe }: Use,
  { isNamed, needs }: Condition,
  isAnswer: boolean,
  context: Context,
): string | undefined {
  const { checker } = context;
  const { node, subject, cast } = view;
  const addsHelper = !isAnswer && !!needs.functions?.length;
  const namesType = typeName(cast.claimed.getNonNullableType(), checker) !== undefined;
  if (addsHelper && isKnownObject(cast, checker) && (namesType || !isAskedElsewhere(key, node, context)))
    return "A helper for any value would serve to read one member of a known type.";
  const isTestedByIn = (each: ts.Expression): boolean => isBinary(holder(each), ts.SyntaxKind.InKeyword);
  if (isNamed && occurrences(subject, statementOf(node) ?? node).some(isTestedByIn))
    return "A guard would stand beside the statement's own `in`.";
  const member = propertyOf(cast.claimed.getNonNullableType(), key, checker);
  const home = member?.valueDeclaration;
  if (!home || home.getSourceFile().isDeclarationFile || encloses(cast.node, home) || isInGuard(node))
    return undefined;
  const isReadAgain = (): boolean =>
    occurrences(subject, { pos: node.end, end: unitOf(node).end }).some((each) => {
      const access = accessOn(each);
      return access !== undefined && keyOf(access) === key;
    });
  const isOpen = has(cast.source, ts.TypeFlags.Unknown | ts.TypeFlags.Any) || isNamed;
  const staysUnknown = probe !== undefined && !ts.isTypeOfExpression(holder(probe.read));
  return (!isOpen && isOptional(member)) || (cast.constant && !cast.alias && staysUnknown && isReadAgain())
    ? `The member would be \`unknown\`, and no longer that of ${cast.node.type.getText()}.`
    : undefined;
}

/** Whether the value's type has a name, and is no error, which stands for whatever was thrown. */
function isKnownObject({ source, operand }: Cast, checker: ts.TypeChecker): boolean {
  const isKnown = (member: ts.Type): boolean =>
    !mayBePrimitive(member, checker) && !/^$|(Error|Exception)$/.test(typeName(member, checker) ?? "");
  return (
    !isCatchBinding(operand, checker) && membersOf(source).every((each) => isNullish(each) || isKnown(each))
  );
}

/** Whether a helper for this key would serve another function of the file too. */
function isAskedElsewhere(key: string, at: ts.Node, context: Context): boolean {
  return mentions(at.getSourceFile(), key).some(
    ({ parent }) =>
      isAccess(parent) &&
      isCast(unwrap(parent.expression)) &&
      enclosingFunction(parent) !== enclosingFunction(at) &&
      probeOn(parent, context)?.form === "question",
  );
}
