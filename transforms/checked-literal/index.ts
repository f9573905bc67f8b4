// A cast on a literal becomes an annotation, a type argument or `satisfies`, all of which the compiler checks.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import { type Fix, left } from "../../src/model/fix.js";
import type { CastSite, Context, Transform } from "../../src/model/transform.js";
import {
  annotateChoice,
  annotateConstruction,
  annotateHolder,
  annotateResult,
  annotateWhole,
  isListOfPrimitives,
  typeOfWhole,
} from "../../src/syntax/annotations.js";
import {
  dropCast,
  dropCastInPlace,
  edit,
  indentOf,
  replace,
  replaceExpression,
  rewrap,
} from "../../src/syntax/edits.js";
import {
  collect,
  encloses,
  enclosingFunction,
  hasModifier,
  holder,
  holds,
  isCast,
  isConst,
  isFresh,
  isFunctionValue,
  returnsOf,
  spanOf,
  unwrap,
  wrapped,
} from "../../src/syntax/nodes.js";
import { needsParentheses, needsParenthesesAt, Precedence } from "../../src/syntax/precedence.js";
import { isInferredFromContext } from "../../src/types/conjured.js";
import { carrierOf, feedsInference } from "../../src/types/flow.js";
import { hidesAny } from "../../src/types/hidden-any.js";
import {
  has,
  involves,
  involvesAny,
  isAny,
  isSame,
  membersOf,
  missingMembers,
  typeArgumentsOf,
} from "../../src/types/kinds.js";
import { nameOf } from "../../src/types/names.js";
import { isReadyAt } from "../../src/types/ready.js";
import { annotationWouldNarrow } from "../../src/types/widening.js";
import { asTypeArgument, respelling, wholeAsTypeArgument } from "./type-argument.js";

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
    if (
      ts.isLiteralTypeNode(node.type) &&
      node.expression === operand &&
      isSame(source, target, checker) &&
      target.isLiteral()
    )
      return yield {
        kind: "fix",
        grade: "types-only",
        why: "`as const` keeps the literal's type without claiming anything.",
        edits: [replace(node.type, "const")],
      };
    if (has(target, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never) || holds(node.type, isCast))
      return;
    yield* asEnumMember(site, target, context);
    if (
      ts.isObjectLiteralExpression(operand) &&
      !target.isUnion() &&
      missingMembers(source, target, checker).length > 0
    )
      return;
    if (isInferredFromContext(operand, checker)) return yield left("feeds-inference");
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
    const construction = annotateConstruction(node);
    // Without type arguments to move, the cast can simply go.
    if (construction?.length === 0 && source === target) return;
    if (construction?.length) yield fix("The constructor", [...construction, ...dropCastInPlace(node)]);
    if (isInferable(node) || annotationWouldNarrow(node, checker)) return;
    if (isCheckedThroughCall(node, checker))
      yield { ...fix("", dropCast(node)), why: "The place where the call's result goes checks the literal." };
    const annotation = annotateHolder(node) ?? annotateChoice(node) ?? asResultType(node, checker);
    if (annotation) yield fix("An annotation", [...annotation, ...dropCastInPlace(node)]);
    const whole = typeOfWhole(node);
    const record = whole && annotateWhole(whole);
    if (record) yield fix("An annotation", record);
    const seed = whole && wholeAsTypeArgument(whole, checker);
    if (seed) yield fix("A type argument", seed);
    const typeArgument = asTypeArgument(node, checker);
    if (typeArgument)
      yield {
        ...fix("A type argument", [...typeArgument, ...dropCastInPlace(node)]),
        changes: respelling(node, target, checker),
      };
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
    const isWorthIt =
      isShaped && !checksNothing(node, source, target, checker) && !hidesAny(node, source, target, checker);
    if (!annotation && isWorthIt && keepsType && context.parses(node.getSourceFile(), 4, 9)) {
      yield {
        ...fix("", toSatisfies(node, operand)),
        why: "`satisfies` has the compiler check the literal, and nothing here needs the wider type.",
      };
    }
  },
};

/** `"admin" as Role`. A test may spell the text because the enum's module is mocked. */
function asEnumMember({ node, operand, file }: CastSite, target: ts.Type, context: Context): Fix[] {
  if (!ts.isStringLiteralLike(operand) || context.isTestFile(file)) return [];
  const member = membersOf(target)
    .find(
      (each) => has(each, ts.TypeFlags.EnumLiteral) && each.isStringLiteral() && each.value === operand.text,
    )
    ?.getSymbol();
  const isNamed = member && member.flags & ts.SymbolFlags.EnumMember && isReadyAt(member, node, context);
  const name = isNamed ? nameOf(member, "value", node, context) : undefined;
  if (!name) return [];
  const edits = replaceExpression(node, { text: name.text, precedence: Precedence.member });
  return [
    {
      kind: "fix",
      grade: "equivalent",
      why: "The enum's member has this very text.",
      edits,
      imports: name.imports,
    },
  ];
}

function toSatisfies(cast: ts.AssertionExpression, operand: ts.Expression): Edit[] {
  // It binds as `as` does, so the author's parentheses and lines are right for it.
  const keyword = cast.getChildren().find(({ kind }) => kind === ts.SyntaxKind.AsKeyword);
  if (keyword && unwrap(cast.expression) === operand) {
    const rest = cast.getSourceFile().text.slice(keyword.end, cast.end);
    return [edit(cast, { start: keyword.getStart(), end: cast.end }, `satisfies${rest}`)];
  }
  const needsBrackets =
    needsParenthesesAt(operand, wrapped(cast)) || needsParentheses(Precedence.relational, wrapped(cast));
  const [open, close] = isFunctionValue(operand) ? ["(", ")"] : ["", ""];
  return rewrap(
    wrapped(cast),
    spanOf(operand),
    `${needsBrackets ? "(" : ""}${open}`,
    `${close} satisfies ${cast.type.getText()}${needsBrackets ? ")" : ""}`,
  );
}

/** `let count = 0 as number`, which has that type without any help. */
function isInferable(cast: ts.AssertionExpression): boolean {
  const variable = holder(cast);
  const isPrimitive = /^(string|number|boolean|bigint)$/.test(cast.type.getText());
  const isEmpty = /^(null|undefined)$/.test(unwrap(cast.expression).getText());
  return isPrimitive && !isEmpty && ts.isVariableDeclaration(variable) && !isConst(variable);
}

/** Whether every literal of this kind would pass `satisfies`, or the literal plainly has the type. */
function checksNothing(
  cast: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const takesAll = (type: ts.Type): boolean => {
    if (/^(Object|Function)$/.test(type.getSymbol()?.name ?? "")) return true;
    if (checker.isArrayType(type)) return typeArgumentsOf(type, checker).every(isOpen);
    const isLoose = (signature: ts.Signature): boolean =>
      (isOpen(signature.getReturnType()) || has(signature.getReturnType(), ts.TypeFlags.Void)) &&
      signature.parameters.every((each) =>
        /^any(\[\])?$/.test(checker.typeToString(checker.getTypeOfSymbol(each))),
      );
    return (
      has(type, ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive) &&
      type.getProperties().length === 0 &&
      type.getCallSignatures().every(isLoose) &&
      checker.getIndexInfosOfType(type).every((info) => isOpen(info.type))
    );
  };
  return (
    isAny(source) ||
    isListOfPrimitives(cast) ||
    cast.type.getText() === unwrap(cast.expression).getText() ||
    (target.isUnion() ? target.types.some(takesAll) : takesAll(target))
  );
}

/** A callback's result, as in `const rows: Row[] = ids.map((id) => ({ id }) as Row)`, whose type is named already. */
function isCheckedThroughCall(cast: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const owner = enclosingFunction(cast);
  const isResult = owner && returnsOf(owner).some((each) => each && unwrap(each) === cast);
  const call = isResult && isFunctionValue(owner) ? holder(owner) : undefined;
  if (!call || !ts.isCallExpression(call) || feedsInference(call, checker)) return false;
  const place = checker.getContextualType(call);
  const target = checker.getTypeFromTypeNode(cast.type);
  const fits = (type: ts.Type): boolean =>
    !isOpen(type) &&
    checker.isTypeAssignableTo(target, type) &&
    (type === target || checker.isTupleType(type));
  return place !== undefined && involves(place, fits, checker) && !involvesAny(place, checker);
}

function isOpen(type: ts.Type): boolean {
  return has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
}

function isStored(cast: ts.Expression): boolean {
  const { parent } = carrierOf(cast);
  return (
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isExportAssignment(parent)
  );
}

/** The cast as the return type of the function whose only result it is. */
function asResultType(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit[] | undefined {
  const owner = enclosingFunction(cast);
  const [only, ...others] = owner ? returnsOf(owner) : [];
  if (!owner || owner.type || owner.asteriskToken || !only || others.length > 0 || unwrap(only) !== cast)
    return undefined;
  // At the function's head, a name that its body declares would mean another.
  const isLocal = (name: ts.Identifier): boolean =>
    checker
      .getSymbolAtLocation(name)
      ?.declarations?.some((each) => encloses(owner.body, each) && !encloses(cast.type, each)) ?? false;
  if (collect(cast.type, ts.isIdentifier).some(isLocal)) return undefined;
  // Its lines go from the depth of the `return` to that of the function's head.
  const type = cast.type.getText().replaceAll(`\n${indentOf(cast.type)}`, `\n${indentOf(owner)}`);
  return annotateResult(owner, hasModifier(owner, ts.SyntaxKind.AsyncKeyword) ? `Promise<${type}>` : type);
}
