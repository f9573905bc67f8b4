// Whether the project makes values whose tag need not be what their type says.
import { ts } from "ts-morph";
import { closure } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import {
  encloses,
  enclosingFunction,
  hasBody,
  hasModifier,
  holds,
  isCast,
  uncast,
  unwrap,
} from "../../syntax/nodes.js";
import { has, membersOf } from "../../types/kinds.js";
import { writesTo } from "../../types/members.js";
import { basesOf, ownersOf } from "../../types/owners.js";
import { constantValue, symbolOf } from "../../types/symbols.js";

/** It looks at the literals and classes that have one of the `keys` in use. */
export function hasUnsureTag(
  claimed: ts.Type,
  keys: readonly string[],
  near: ts.Node,
  context: Context,
): boolean {
  const { checker } = context;
  const makers = new Set(keys.flatMap((key) => ownersOf(key, context, near)).map(({ owner }) => owner));
  const isTag = (each: ts.Symbol): boolean =>
    !keys.includes(each.name) && has(checker.getTypeOfSymbol(each), ts.TypeFlags.Literal);
  const tags =
    makers.size > 0 ? membersOf(claimed).flatMap((type) => type.getProperties().filter(isTag)) : [];
  return tags
    .flatMap(({ name }) => ownersOf(name, context, near))
    .some(({ owner, member, name }) => {
      if (!makers.has(owner)) return false;
      if (ts.isShorthandPropertyAssignment(member)) return !isFixed(member.name, checker);
      if (ts.isPropertyAssignment(member)) return !isFixed(member.initializer, checker);
      // `kind!: "a"`, which a library may be meant to fill in.
      const isBare =
        ts.isPropertyDeclaration(member) &&
        !member.initializer &&
        !hasModifier(member, ts.SyntaxKind.AbstractKeyword);
      const setter = isBare ? writesTo(name, context).find((each) => encloses(owner, each)) : member;
      return !setter || (ts.isClassLike(owner) && isHandedOnBefore(setter, owner, checker));
    });
}

/** Whether an instance is given to a function while it is still being made, and has no tag yet. */
function isHandedOnBefore(setter: ts.Node, maker: ts.ClassLikeDeclaration, checker: ts.TypeChecker): boolean {
  const isGiven = (node: ts.Node): boolean =>
    ts.isCallOrNewExpression(node) &&
    !!node.arguments?.some((each) => uncast(each).kind === ts.SyntaxKind.ThisKeyword);
  const isEarlier = (node: ts.Node): boolean => isGiven(node) && node.end <= setter.pos;
  const owner = enclosingFunction(setter);
  const isInConstructor = !!owner && ts.isConstructorDeclaration(owner);
  const runsFirst = (member: ts.ClassElement): boolean =>
    isEagerField(member)
      ? holds(member, isInConstructor ? isGiven : isEarlier)
      : member === owner && holds(member, isEarlier);
  const inherited = [...closure(basesOf(checker.getTypeAtLocation(maker)), basesOf)]
    .flatMap((base) => base.getSymbol()?.declarations?.filter(ts.isClassLike) ?? [])
    .flatMap(({ members }) =>
      members.filter((each) => ts.isConstructorDeclaration(each) || isEagerField(each)),
    );
  return maker.members.some(runsFirst) || inherited.some((member) => holds(member, isGiven));
}

function isEagerField(member: ts.ClassElement): boolean {
  return ts.isPropertyDeclaration(member) && !(member.initializer && hasBody(member.initializer));
}

/** A literal or an enum's member, at once or through constants, as opposed to what a row or a caller supplies. */
function isFixed(value: ts.Expression, checker: ts.TypeChecker, steps = 0): boolean {
  const node = unwrap(value);
  if (steps > 4) return false;
  const inner = (next: ts.Expression | undefined): boolean => !!next && isFixed(next, checker, steps + 1);
  if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
    return inner(node.expression) && !(isCast(node) && misstates(node, checker));
  if (ts.isConditionalExpression(node)) return inner(node.whenTrue) && inner(node.whenFalse);
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node))
    return (
      ts.isLiteralExpression(node) ||
      ts.isPrefixUnaryExpression(node) ||
      /^(true|false)$/.test(node.getText())
    );
  const declaration = symbolOf(node, checker)?.valueDeclaration;
  if (!declaration) return false;
  // A package's constant has no initialiser to look at.
  if (ts.isEnumMember(declaration) || declaration.getSourceFile().isDeclarationFile)
    return has(checker.getTypeAtLocation(node), ts.TypeFlags.Literal);
  return inner(ts.isPropertyAssignment(declaration) ? declaration.initializer : constantValue(node, checker));
}

function misstates({ expression, type }: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  return !checker.isTypeAssignableTo(
    checker.getTypeAtLocation(expression),
    checker.getTypeFromTypeNode(type),
  );
}
