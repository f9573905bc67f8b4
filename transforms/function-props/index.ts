// A function that is given properties through a cast or an `any` variable gets them in a way that the compiler follows.
import { ts } from "ts-morph";
import { withFreed } from "../../src/types/freed.js";
import type { Fix, Outcomes, SignatureChange } from "../../src/model/fix.js";
import { closure } from "../../src/model/memo.js";
import type { CastSite, Context, Transform } from "../../src/model/transform.js";
import { dropCast, dropCastInPlace, edit } from "../../src/syntax/edits.js";
import { accessOn, callOn, isCondition, isWritten } from "../../src/syntax/evaluation.js";
import {
  castAround,
  encloses,
  holder,
  isCast,
  isConst,
  isFunctionValue,
  mentions,
  uncast,
  unwrap,
} from "../../src/syntax/nodes.js";
import { declaredNames, isExported, statementOf } from "../../src/syntax/statements.js";
import { usesOf } from "../../src/types/callers.js";
import { isAny } from "../../src/types/kinds.js";
import { constantValue, declarationOf, referencesTo } from "../../src/types/symbols.js";
import { unspelledWrites } from "../../src/types/unspelled.js";
import { propertyAssignment } from "./assignment.js";
import { mergeAssignments, returnTheMerge } from "./merge.js";

const WHY = "The compiler follows properties that are assigned to a `const` function.";

export const functionProps: Transform = {
  name: "function-props",
  summary: "Gives a function its properties by plain assignment or `Object.assign`, without a cast or `any`.",
  example: {
    before: 'var ping: any = () => "pong";\nping.count = 3;',
    after: 'const ping = () => "pong";\nping.count = 3;',
  },
  finds: (node) =>
    node.kind === ts.SyntaxKind.AnyKeyword &&
    ts.isVariableDeclaration(node.parent) &&
    node.parent.initializer !== undefined &&
    isFunctionValue(uncast(node.parent.initializer)),
  *plan(site, context) {
    const { checker } = context;
    const parent = site.kind === "cast" ? holder(site.node) : site.node.parent;
    if (site.kind === "other" && site.node.kind === ts.SyntaxKind.AnyKeyword)
      yield* declareAsConstant(parent, context);
    if (site.kind !== "cast") return;
    if (isFunctionValue(site.operand)) yield* declareAsConstant(parent, context);
    yield* assignPlainly(site, context);
    yield* returnTheMerge(site, checker);
    yield* mergeAssignments(site, context);
  },
};

function isGivenProperty(use: ts.Identifier): boolean {
  return propertyAssignment(statementOf(use))?.object === use;
}

function castsAround(uses: readonly ts.Expression[]): ts.AssertionExpression[] {
  return uses.flatMap((use) => {
    const cast = castAround(use);
    return cast && accessOn(cast) ? [cast] : [];
  });
}

/** `null`, `[]` or an `any` would give the property a type that says nothing of what others put there. */
function givesPlaceholder(use: ts.Expression, checker: ts.TypeChecker): boolean {
  const assignment = propertyAssignment(statementOf(use));
  if (assignment?.object !== use) return false;
  const isBlank = (value: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(value)
      ? value.properties.filter(ts.isPropertyAssignment).some(({ initializer }) => isBlank(initializer))
      : /^(null|undefined|\[\])$/.test(value.getText());
  return isBlank(assignment.value) || isAny(checker.getTypeAtLocation(assignment.value));
}

/** Whether a copy of another object may replace one of the function's properties, here or in a callee. */
function isWrittenUnspelled(name: ts.Identifier, context: Context): boolean {
  const { checker } = context;
  const isOwner = (target: ts.Expression): boolean => declarationOf(target, checker) === name.parent;
  const uses = referencesTo(name, checker);
  const isArgument = (use: ts.Expression): boolean => {
    const value = castAround(use) ?? use;
    return ts.isCallExpression(holder(value)) && !callOn(value);
  };
  return (
    uses.some(isArgument) &&
    uses.some((use) => {
      const assignment = propertyAssignment(statementOf(use));
      return assignment?.object === use && !unspelledWrites(assignment.key, isOwner, context);
    })
  );
}

/** The first assignment gives a property its type. Behind a cast that stayed, another write could belie it. */
function* withCastsFreed(fix: Fix, name: ts.Identifier, context: Context): Outcomes {
  const casts = castsAround(referencesTo(name, context.checker));
  const writes = castsAround(usesOf(name, context)).filter((cast) => isWritten(accessOn(cast) ?? cast));
  if (writes.some((cast) => !casts.includes(cast)) || isWrittenUnspelled(name, context)) return;
  if (
    fix.changes?.exported &&
    referencesTo(name, context.checker).some((use) => givesPlaceholder(use, context.checker))
  )
    return;
  const [whole, alone] = withFreed(fix, casts);
  if (whole) yield whole;
  const isInSight = (cast: ts.Node): boolean => statementOf(cast)?.parent === statementOf(name)?.parent;
  if (alone && writes.every(isInSight)) yield alone;
}

function changeOf(name: ts.Identifier): SignatureChange {
  return { name: name.text, exported: isExported(name) };
}

/** A `var` may be read before its line or outside its block, is shared by a loop's turns, and in a script is a global. */
function couldBeConst(list: ts.VariableDeclarationList, uses: readonly ts.Identifier[]): boolean {
  const scope = list.parent.parent;
  const hoistedAround = (node: ts.Node): ts.FunctionDeclaration[] =>
    [ts.findAncestor(node, (at) => at.parent === scope) ?? node].filter(ts.isFunctionDeclaration);
  const namings = ({ name }: ts.FunctionDeclaration): readonly ts.Identifier[] =>
    name ? mentions(scope, name.text) : [];
  const mayRunEarly = (use: ts.Identifier): boolean =>
    [...closure(hoistedAround(use), (each) => namings(each).flatMap(hoistedAround))].some(
      (each) => isCondition(use) || namings(each).some(({ pos }) => pos < list.pos),
    );
  const around = ts.findAncestor(list, (at) => ts.isIterationStatement(at, false) || ts.isFunctionLike(at));
  const isShared =
    (around && !ts.isFunctionLike(around)) || (ts.isSourceFile(scope) && !ts.isExternalModule(scope));
  const isVar = (list.flags & ts.NodeFlags.Let) === 0;
  return (
    !(isVar && isShared) &&
    !uses.some((use) => use.pos < list.pos || !encloses(scope, use) || mayRunEarly(use))
  );
}

/** `var f: any = function () {}` and `const f = <F>function () {}`, followed by `f.key = value`. */
function* declareAsConstant(declaration: ts.Node, context: Context): Outcomes {
  const { checker } = context;
  if (
    !ts.isVariableDeclaration(declaration) ||
    !ts.isIdentifier(declaration.name) ||
    !declaration.initializer
  )
    return;
  const { name, type, parent: list } = declaration;
  const uses = referencesTo(name, checker);
  if (
    !uses.some(isGivenProperty) ||
    uses.some(isWritten) ||
    !ts.isVariableDeclarationList(list) ||
    list.declarations.length > 1
  )
    return;
  if (!isConst(declaration) && !couldBeConst(list, uses)) return;
  const value = unwrap(declaration.initializer);
  const cast = isCast(value) ? value : undefined;
  const isTyped = cast && !isAny(checker.getTypeFromTypeNode(cast.type));
  if (type && type.kind !== ts.SyntaxKind.AnyKeyword) return;
  const start = list.getStart();
  const edits = [
    ...(isConst(declaration) ? [] : [edit(list, { start, end: start + 3 }, "const")]),
    ...(type || isTyped
      ? [
          edit(
            name,
            { start: name.end, end: type?.end ?? name.end },
            isTyped ? `: ${cast.type.getText()}` : "",
          ),
        ]
      : []),
    ...(cast ? dropCastInPlace(cast) : []),
  ];
  const grade = isConst(declaration) ? "types-only" : "equivalent";
  const changes = isTyped && !type ? undefined : changeOf(name);
  yield* withCastsFreed({ kind: "fix", grade, why: WHY, edits, changes }, name, context);
}

/** `(f as any).key = value` on a function that can take the property as it is. */
function* assignPlainly({ node, operand }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  const declaration =
    ts.isIdentifier(operand) && isGivenProperty(operand) ? declarationOf(operand, checker) : undefined;
  const value = constantValue(operand, checker);
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    !declaration.type &&
    value &&
    isFunctionValue(value);
  const [name] =
    declaration && (isConstant || ts.isFunctionDeclaration(declaration)) ? declaredNames(declaration) : [];
  if (!name || statementOf(name)?.parent !== statementOf(node)?.parent) return;
  const fix: Fix = {
    kind: "fix",
    grade: "types-only",
    why: WHY,
    edits: dropCast(node),
    changes: changeOf(name),
  };
  yield* withCastsFreed(fix, name, context);
}
