// A cast on a literal becomes an annotation, a type argument or `satisfies`, all of which the compiler checks.
import { ts } from "ts-morph";
import type { Edit } from "../src/model/edit.js";
import { type Fix, left, type SignatureChange } from "../src/model/fix.js";
import type { CastSite, Context, Transform } from "../src/model/transform.js";
import {
  annotateChoice,
  annotateConstruction,
  annotateHolder,
  annotateMembers,
  annotateResult,
  dropAnnotation,
  isListOfPrimitives,
} from "../src/syntax/annotations.js";
import {
  dropCast,
  dropCastInPlace,
  edit,
  indentOf,
  insert,
  replace,
  replaceExpression,
  rewrap,
} from "../src/syntax/edits.js";
import { indentAt } from "../src/syntax/lines.js";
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
  mentions,
  returnsOf,
  spanOf,
  unwrap,
  wrapped,
} from "../src/syntax/nodes.js";
import { needsParentheses, needsParenthesesAt, Precedence } from "../src/syntax/precedence.js";
import { declaredNames, isExported } from "../src/syntax/statements.js";
import { styleOf } from "../src/syntax/style.js";
import { isInferredFromContext } from "../src/types/conjured.js";
import { carrierOf, feedsInference, inferredAt } from "../src/types/flow.js";
import { hidesAny } from "../src/types/hidden-any.js";
import {
  has,
  involves,
  involvesAny,
  isAny,
  isSame,
  membersOf,
  missingMembers,
  typeArgumentsOf,
} from "../src/types/kinds.js";
import { nameOf } from "../src/types/names.js";
import { isReadyAt } from "../src/types/ready.js";
import { inferringDeclaration } from "../src/types/surface.js";
import { annotationWouldNarrow } from "../src/types/widening.js";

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
    const record = annotateMembers(node);
    if (record) yield fix("An annotation", record);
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

/** With a type argument, a result that had the same type under no name gets the cast's name for it. */
function respelling(
  cast: ts.AssertionExpression,
  target: ts.Type,
  checker: ts.TypeChecker,
): SignatureChange | undefined {
  const result = checker.getTypeAtLocation(holder(cast));
  const declaration = inferringDeclaration(cast);
  if (!declaration || result === target || !isSame(result, target, checker)) return undefined;
  return { name: declaredNames(declaration)[0]?.text ?? "default", exported: isExported(declaration, true) };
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

/** The cast as the type argument of the call that it is passed to, as in `reduce<T>(..., {})`. */
function asTypeArgument(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit[] | undefined {
  const call = holder(cast);
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  const inferred = inferredAt(call, checker);
  const [only, ...others] = inferred?.parameters ?? [];
  const parameter = inferred?.declaration.parameters[call.arguments?.indexOf(wrapped(cast)) ?? -1];
  if (!call.arguments || !only || !inferred || !parameter?.type) return undefined;
  // With one type argument, the others take their defaults, as they did if no argument spoke of them.
  const given = inferred.declaration.parameters.slice(0, call.arguments.length);
  const isIdle = ({ name, default: fallback }: ts.TypeParameterDeclaration): boolean =>
    fallback !== undefined && given.every((each) => mentions(each, name.text).length === 0);
  if (!others.every(isIdle) || (others.length > 0 && checker.getContextualType(call))) return undefined;
  const takesIt = (ts.isUnionTypeNode(parameter.type) ? parameter.type.types : [parameter.type]).some(
    (type) => type.getText() === only.name.text,
  );
  if (!takesIt) return undefined;
  const repeats = annotationsFor(only.name.text, call, inferred.declaration).filter(
    (type) => type.getText() === cast.type.getText(),
  );
  return [
    insert(call, call.arguments.pos - 1, typeArgumentAt(call.expression, cast.type)),
    ...repeats.flatMap(dropAnnotation),
  ];
}

/** A type of several lines goes on lines of its own, unless its braces can hug the brackets. */
function typeArgumentAt(callee: ts.Expression, type: ts.TypeNode): string {
  const file = type.getSourceFile();
  const outer = `\n${indentAt(file.text, callee.end)}`;
  const movedTo = (margin: string): string => type.getText().replaceAll(`\n${indentOf(type)}`, margin);
  if (!type.getText().includes("\n") || ts.isTypeLiteralNode(type) || ts.isMappedTypeNode(type))
    return `<${movedTo(outer)}>`;
  const inner = outer + styleOf(file).indent;
  return `<${inner}${movedTo(inner)}${outer}>`;
}

/** The annotations, on a call's callbacks and on the local that holds its result, that a type argument implies. */
function annotationsFor(
  name: string,
  call: ts.CallExpression | ts.NewExpression,
  declaration: ts.SignatureDeclaration,
): ts.TypeNode[] {
  const implied = (own: ts.TypeNode | undefined, declared: ts.TypeNode | undefined): ts.TypeNode[] =>
    own && declared?.getText() === name ? [own] : [];
  const inCallbacks = (call.arguments ?? []).map(unwrap).flatMap((callback, index) => {
    const declared = declaration.parameters[index]?.type;
    if (!isFunctionValue(callback) || !declared || !ts.isFunctionTypeNode(declared)) return [];
    return [
      ...callback.parameters.flatMap(({ type }, position) =>
        implied(type, declared.parameters[position]?.type),
      ),
      ...implied(callback.type, declared.type),
    ];
  });
  const variable = holder(call);
  const isLocal = ts.isVariableDeclaration(variable) && !isExported(variable, true);
  return [...inCallbacks, ...(isLocal ? implied(variable.type, declaration.type) : [])];
}
