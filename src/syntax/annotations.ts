// Edits that write type annotations.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import type { FunctionWithBody } from "../model/transform.js";
import { dropCastInPlace, edit, insert, replace } from "./edits.js";
import { holder, isFresh, isWholeCast, uncast, wrapped } from "./nodes.js";
import { styleOf } from "./style.js";

/** Whether a function with this return type is a site of its own. */
export function isAnyReturn(type: ts.TypeNode): boolean {
  // To the compiler, `string | any` is plain `any`.
  if (ts.isUnionTypeNode(type)) return type.types.some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  return /^(any|any\[\]|(Promise|Array)<any>)$/.test(type.getText());
}

/** Sets a function's return type. */
export function annotateResult(owner: FunctionWithBody, type: string): Edit[] {
  if (owner.type) return [replace(owner.type, type)];
  const closing = owner.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (closing) return [insert(owner, closing.end, `: ${type}`)];
  return owner.parameters.map((parameter) => replace(parameter, `(${parameter.getText()}): ${type}`));
}

/** Removes the annotation of a variable, a parameter or a function's result. */
export function dropAnnotation(type: ts.TypeNode): Edit[] {
  const colon = type.parent
    .getChildren()
    .findLast(({ kind, end }) => kind === ts.SyntaxKind.ColonToken && end <= type.pos);
  return colon ? [edit(type, { start: colon.pos, end: type.end }, "")] : [];
}

/** `new Map<K, V>()` for `new Map() as Map<K, V>`, where an annotation would name the class twice. */
export function annotateConstruction(cast: ts.AssertionExpression): Edit[] | undefined {
  const operand = uncast(cast);
  const { type } = cast;
  if (!ts.isNewExpression(operand) || operand.typeArguments || !ts.isTypeReferenceNode(type))
    return undefined;
  if (type.typeName.getText() !== operand.expression.getText()) return undefined;
  const typeArguments = type.getText().slice(type.typeName.getWidth());
  return typeArguments ? [insert(operand, operand.expression.end, typeArguments)] : [];
}

/** Takes the `<Id>` out of `new Set<Id>() as ReadonlySet<Id>`, for when the type becomes an annotation. */
export function dropRepeatedArguments(cast: ts.AssertionExpression): Edit[] {
  const [operand, { type }] = [uncast(cast), cast];
  if (
    !ts.isNewExpression(operand) ||
    !operand.typeArguments ||
    !operand.arguments ||
    !ts.isTypeReferenceNode(type)
  )
    return [];
  const span = { start: operand.expression.end, end: operand.arguments.pos - 1 };
  const isRepeated =
    type.getText() === `Readonly${cast.getSourceFile().text.slice(operand.expression.getStart(), span.end)}`;
  return isRepeated ? [edit(operand, span, "")] : [];
}

/** Writes a cast's type on the variable, field or parameter that it initialises. */
export function annotateHolder(cast: ts.AssertionExpression): Edit[] | undefined {
  const parent = holder(cast);
  const isDeclaration =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent);
  if (!isDeclaration || parent.type || parent.initializer !== wrapped(cast)) return undefined;
  const operand = uncast(cast);
  if (ts.isSatisfiesExpression(operand) && operand.type.getText() === cast.type.getText()) return undefined;
  const marker = ts.isPropertyDeclaration(parent) ? parent.questionToken : undefined;
  // A type that was put on lines of its own only to fit behind `as` goes back on one.
  const text = cast.type.getText();
  const { type } = cast;
  const parts =
    ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)
      ? type.types.map((each) => each.getText())
      : [text];
  const staysBroken = /\/[/*]/.test(text) || parts.some((part) => part.includes("\n"));
  const flat = staysBroken ? text : parts.join(ts.isUnionTypeNode(type) ? " | " : " & ");
  return [insert(parent, (marker ?? parent.name).end, `: ${flat}`)];
}

/** The same for `const change = isOn ? ({ ... } as Change) : null`, whose variable gets `Change | null`. */
export function annotateChoice(cast: ts.AssertionExpression): Edit[] | undefined {
  const choice = holder(cast);
  if (!ts.isConditionalExpression(choice) || !ts.isTypeReferenceNode(cast.type)) return undefined;
  const other = [choice.whenTrue, choice.whenFalse].filter((each) => each !== wrapped(cast));
  const missing = other.map((each) => each.getText()).join();
  const variable = holder(choice);
  if (!/^(null|undefined)$/.test(missing) || !ts.isVariableDeclaration(variable) || variable.type)
    return undefined;
  return [insert(variable, variable.name.end, `: ${cast.type.getText()} | ${missing}`)];
}

/** `["a"] as string[]`, which says what the compiler infers anyway. */
export function isListOfPrimitives(cast: ts.AssertionExpression): boolean {
  const list = uncast(cast);
  const kind = new Map([
    ["string[]", ts.isStringLiteralLike],
    ["number[]", (node: ts.Node): boolean => ts.isNumericLiteral(node)],
  ]).get(cast.type.getText());
  return !!kind && ts.isArrayLiteralExpression(list) && list.elements.length > 0 && list.elements.every(kind);
}

const PRIMITIVES = new Map([
  [ts.SyntaxKind.StringLiteral, "string"],
  [ts.SyntaxKind.NumericLiteral, "number"],
  [ts.SyntaxKind.TrueKeyword, "boolean"],
  [ts.SyntaxKind.FalseKeyword, "boolean"],
]);

/** The members without a cast that a type for the whole may have to spell too. */
const MAX_REPEATED = 2;
/** Beyond this it is a table, and nobody wants its keys listed twice. */
const MAX_MEMBERS = 16;

/** The type of a whole literal, and the edits that take its members' casts away. */
export interface Whole {
  readonly literal: ts.ObjectLiteralExpression;
  readonly type: string;
  readonly drops: readonly Edit[];
}

/** Gathers the casts in `{ rows: [] as Row[] }` into a type for the whole. The first proposes for all. */
export function typeOfWhole(cast: ts.AssertionExpression): Whole | undefined {
  const literal = cast.parent.parent;
  if (!ts.isPropertyAssignment(cast.parent) || !ts.isObjectLiteralExpression(literal)) return undefined;
  const members = literal.properties.flatMap((member) => {
    if (!ts.isPropertyAssignment(member) || ts.isComputedPropertyName(member.name)) return [];
    const value = member.initializer;
    const own = isWholeCast(value) && isFresh(value.expression) ? value : undefined;
    const type = own?.type.getText() ?? PRIMITIVES.get(value.kind);
    return type && !/\b(any|unknown)\b|\n|\/\*/.test(type)
      ? { own, text: `${member.name.getText()}: ${type}` }
      : [];
  });
  // Editors and declaration files would look for a member's documentation in the new type.
  if (literal.getText().includes("/**")) return undefined;
  const casts = members.flatMap(({ own }) => own ?? []);
  // `{ count: 0 as number }` has that type without any help.
  const saysMore = casts.some(({ type, expression }) => type.getText() !== PRIMITIVES.get(expression.kind));
  const isWorthIt =
    saysMore &&
    members.length <= MAX_MEMBERS &&
    members.length === literal.properties.length &&
    members.length - casts.length <= Math.min(casts.length, MAX_REPEATED);
  if (!isWorthIt || casts[0] !== cast) return undefined;

  // The type is laid out as the literal is.
  const file = literal.getSourceFile();
  const inner = /\n[ \t]*$/.exec(file.text.slice(literal.pos, literal.properties[0]?.getStart()))?.[0];
  const outer = /\n[ \t]*(?=\}$)/.exec(literal.getText())?.[0];
  const texts = members.map(({ text }) => text);
  const type =
    inner && outer
      ? `{${texts.map((text) => inner + text + styleOf(file).semicolon).join("")}${outer}}`
      : `{ ${texts.join("; ")} }`;
  return { literal, type, drops: casts.flatMap(dropCastInPlace) };
}

/** Writes that type on the variable or field that holds the literal. */
export function annotateWhole({ literal: { parent }, type, drops }: Whole): Edit[] | undefined {
  if (!ts.isVariableDeclaration(parent) && !ts.isPropertyDeclaration(parent)) return undefined;
  if (parent.type || !ts.isIdentifier(parent.name)) return undefined;
  const marker = ts.isPropertyDeclaration(parent) ? parent.questionToken : undefined;
  return [insert(parent, (marker ?? parent.name).end, `: ${type}`), ...drops];
}
