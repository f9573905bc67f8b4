// `ref([]) as Ref<Row[]>` names the type of a cell that starts empty. A type argument can vouch for that.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import { insert } from "../syntax/edits.js";
import { lastName } from "../syntax/evaluation.js";
import { uncast } from "../syntax/nodes.js";
import { inferredAt } from "./flow.js";

/** Only known ones: to the compiler, `inject<T>(): T | undefined` looks the same, and makes up a `T`. */
const CELLS = /^(ref|shallowRef|\$state|useState|useRef|createSignal|useSignal|signal|writable)$/;

/** A literal that fits a great many types, and so tells none. */
export function isEmptyValue(node: ts.Node): boolean {
  return /^(null|undefined|\[\s*\]|\{\s*\}|\(\) => \{\s*\})$/.test(
    node.getWidth() < 20 ? node.getText() : "",
  );
}

export function isEmptyCell(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isCallExpression(node) || !CELLS.test(lastName(node.expression) ?? "")) return false;
  const inferred = node.arguments.every(isEmptyValue) ? inferredAt(node, checker) : undefined;
  return inferred?.parameters.length === 1 && inferred.declaration.getSourceFile().isDeclarationFile;
}

/** The edit that moves the cast's type into the call. One without an argument adds `undefined` by itself. */
export function typeEmptyCell(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit | undefined {
  const call = uncast(cast);
  if (!ts.isCallExpression(call) || !isEmptyCell(call, checker)) return undefined;
  const [inner, other] = ts.isTypeReferenceNode(cast.type) ? (cast.type.typeArguments ?? []) : [];
  const content = call.expression.getText() === "$state" ? cast.type : other ? undefined : inner;
  if (!content) return undefined;
  const members = ts.isUnionTypeNode(content) ? content.types : [content];
  const values = members.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
  if (call.arguments.length === 0 && values.length === members.length) return undefined;
  const text =
    call.arguments.length > 0 ? content.getText() : values.map((each) => each.getText()).join(" | ");
  return insert(call, call.expression.end, `<${text}>`);
}
