// A literal's type as the type argument of the call that it is passed to.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import type { SignatureChange } from "../../src/model/fix.js";
import { dropAnnotation, type Whole } from "../../src/syntax/annotations.js";
import { indentOf, insert } from "../../src/syntax/edits.js";
import { indentAt } from "../../src/syntax/lines.js";
import { holder, isFunctionValue, mentions, unwrap, wrapped } from "../../src/syntax/nodes.js";
import { declaredNames, isExported } from "../../src/syntax/statements.js";
import { styleOf } from "../../src/syntax/style.js";
import { inferredAt } from "../../src/types/flow.js";
import { isSame } from "../../src/types/kinds.js";
import { inferringDeclaration } from "../../src/types/surface.js";

/** A call whose one type parameter is the type of this argument, as it is in `reduce(..., seed)`. */
interface Taker {
  readonly call: ts.CallExpression | ts.NewExpression;
  readonly declaration: ts.SignatureDeclaration;
  readonly name: string;
  /** Where its type arguments go. */
  readonly position: number;
}

function takerOf(argument: ts.Expression, checker: ts.TypeChecker): Taker | undefined {
  const call = holder(argument);
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  const inferred = inferredAt(call, checker);
  const [only, ...others] = inferred?.parameters ?? [];
  const parameter = inferred?.declaration.parameters[call.arguments?.indexOf(wrapped(argument)) ?? -1];
  if (!call.arguments || !only || !inferred || !parameter?.type) return undefined;
  // With one type argument, the others take their defaults, as they did if no argument spoke of them.
  const given = inferred.declaration.parameters.slice(0, call.arguments.length);
  const isIdle = ({ name, default: fallback }: ts.TypeParameterDeclaration): boolean =>
    fallback !== undefined && given.every((each) => mentions(each, name.text).length === 0);
  if (!others.every(isIdle) || (others.length > 0 && checker.getContextualType(call))) return undefined;
  const takesIt = (ts.isUnionTypeNode(parameter.type) ? parameter.type.types : [parameter.type]).some(
    (type) => type.getText() === only.name.text,
  );
  const { declaration } = inferred;
  return takesIt ? { call, declaration, name: only.name.text, position: call.arguments.pos - 1 } : undefined;
}

export function asTypeArgument(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit[] | undefined {
  const taker = takerOf(cast, checker);
  if (!taker) return undefined;
  const { call, position } = taker;
  const repeats = annotationsFor(taker).filter((type) => type.getText() === cast.type.getText());
  return [
    insert(call, position, typeArgumentAt(call.expression, cast.type)),
    ...repeats.flatMap(dropAnnotation),
  ];
}

/** `useRef({ row: null as Row | null })`. Ahead of a callback, a type of several members would hide the call. */
export function wholeAsTypeArgument(
  { literal, type, drops }: Whole,
  checker: ts.TypeChecker,
): Edit[] | undefined {
  const taker = takerOf(literal, checker);
  const isHugged = taker?.call.arguments?.length === 1 && indentOf(taker.call) === indentOf(literal);
  if (!taker || (type.includes("\n") && !isHugged)) return undefined;
  // Where nothing comes back, as from `toMatchObject`, the casts read better than a type of the whole.
  if (taker.declaration.type && mentions(taker.declaration.type, taker.name).length === 0) return undefined;
  return [insert(taker.call, taker.position, `<${type}>`), ...drops];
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
function annotationsFor({ name, call, declaration }: Taker): ts.TypeNode[] {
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

/** With a type argument, a result that had the same type under no name gets the cast's name for it. */
export function respelling(
  cast: ts.AssertionExpression,
  target: ts.Type,
  checker: ts.TypeChecker,
): SignatureChange | undefined {
  const result = checker.getTypeAtLocation(holder(cast));
  const declaration = inferringDeclaration(cast);
  if (!declaration || result === target || !isSame(result, target, checker)) return undefined;
  return { name: declaredNames(declaration)[0]?.text ?? "default", exported: isExported(declaration, true) };
}
