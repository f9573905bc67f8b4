// `ref() as Ref<Row | undefined>` names the type of a cell that starts empty. A type argument can vouch for that.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import { insert } from "../syntax/edits.js";
import { lastName } from "../syntax/evaluation.js";
import { uncast } from "../syntax/nodes.js";
import { inferredAt } from "./flow.js";

/** Only known ones: to the compiler, `inject<T>(): T | undefined` looks the same, and makes up a `T`. */
const CELLS = /^(ref|shallowRef|\$state|useState|useRef|createSignal|useSignal|signal|writable)$/;

/** The edit that moves the cast's type into the call, which adds the `undefined` by itself. */
export function typeEmptyCell(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit | undefined {
  const call = uncast(cast);
  if (!ts.isCallExpression(call) || call.arguments.length > 0 || !CELLS.test(lastName(call.expression) ?? ""))
    return undefined;
  const inferred = inferredAt(call, checker);
  if (inferred?.parameters.length !== 1 || !inferred.declaration.getSourceFile().isDeclarationFile)
    return undefined;
  const result = inferred.declaration.type;
  const [inner, other] = ts.isTypeReferenceNode(cast.type) ? (cast.type.typeArguments ?? []) : [];
  const content = result && ts.isUnionTypeNode(result) ? cast.type : other ? undefined : inner;
  const members = content && ts.isUnionTypeNode(content) ? content.types : [];
  const values = members.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
  if (values.length === members.length) return undefined;
  return insert(call, call.expression.end, `<${values.map((each) => each.getText()).join(" | ")}>`);
}
