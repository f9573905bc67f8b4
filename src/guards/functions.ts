// Requests for generated functions. A file has one function to a name, shared by all who ask for it.
import { ts } from "ts-morph";
import type { FunctionRequest } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { runsDetached } from "../syntax/detached.js";
import { indented, styleOf } from "../syntax/style.js";
import { isFreeName } from "../types/symbols.js";
import type { Signature } from "./signature.js";

const requested = memo<Context, (file: ts.SourceFile) => Map<string, string>>(() => memo(() => new Map()));

/** The text without what a formatter may change. */
export function essence(code: string): string {
  return code.replaceAll("'", '"').replaceAll(/[\s;{}(),]/g, "");
}

/**
 * Asks for `function name(value: parameter): result { body }`, where `body` is whole lines without
 * indentation. Gives no request if the file has that function already, and nothing if the name is taken
 * or the code at `at` could not reach it.
 */
export function requestFunction(
  name: string,
  signature: Omit<Signature, "imports"> & { readonly name?: string; readonly more?: string },
  body: string,
  at: ts.Node,
  context: Context,
): FunctionRequest[] | undefined {
  if (runsDetached(at)) return undefined;
  const file = at.getSourceFile();
  const { indent, width } = styleOf(file);
  const parameter = `${signature.name ?? "value"}: ${signature.parameter}${signature.more ? `, ${signature.more}` : ""}`;
  const head = (list: string): string =>
    `function ${name}${signature.typeParameters}(${list}): ${signature.result} {`;
  const oneLine = head(parameter);
  const text = `${oneLine.length <= width ? oneLine : head(`\n${indent}${parameter},\n`)}\n${indented(body, styleOf(file))}}\n`;

  const declared = context.checker.resolveName(name, at, ts.SymbolFlags.Value, true)?.valueDeclaration;
  if (declared) return essence(declared.getText()) === essence(text) ? [] : undefined;
  const earlier = requested(context)(file);
  if (!isFreeName(name, at, context.checker) || (earlier.get(name) ?? text) !== text) return undefined;
  earlier.set(name, text);
  return [{ file: file.fileName, name, text, usedAt: at.getStart() }];
}
