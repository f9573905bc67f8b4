// The platform's own subtypes, which no index of the project lists: a `Blob` may be a `File`, and have a `name`.
import { ts } from "ts-morph";
import { append, closure, memo, memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { isFromLibrary } from "./symbols.js";

/** For each name that follows `extends` in the standard library, the interfaces that have it there. */
const extendersIn = memo((program: ts.Program) => {
  const extenders = new Map<string, ts.Identifier[]>();
  const libraries = program.getSourceFiles().filter((file) => program.isSourceFileDefaultLibrary(file));
  for (const { name, heritageClauses } of libraries.flatMap(({ statements }) =>
    statements.filter(ts.isInterfaceDeclaration),
  ))
    for (const { expression } of heritageClauses?.[0]?.types ?? [])
      if (ts.isIdentifier(expression)) append(extenders, expression.text, name);
  return extenders;
});

const subtypesOf = memoWithin((symbol: ts.Symbol, { checker, program }: Context) => {
  const below = (name: string): readonly ts.Identifier[] => extendersIn(program).get(name) ?? [];
  return [...closure(below(symbol.name), ({ text }) => below(text))].map((name) =>
    checker.getTypeAtLocation(name),
  );
});

export function platformSubtypeHas(type: ts.Type, key: string, context: Context): boolean {
  const symbol = type.getSymbol();
  return (
    symbol !== undefined &&
    isFromLibrary(symbol, context.program) &&
    subtypesOf(symbol, context).some((each) => each.getProperty(key))
  );
}
