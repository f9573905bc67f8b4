// Names for guards, and words for the errors that checks throw.
import { ts } from "ts-morph";
import { methodCall, referenceKey } from "../../syntax/evaluation.js";
import { isArrayLike, isCallable, isNullish, primitiveName } from "../../types/kinds.js";
import { isOnlyNullish, type Narrowing } from "../test/narrowing.js";
import { atomsOf } from "../test/test.js";
import type { View } from "../value.js";

/** The name that the project gives a type. */
export function typeName(type: ts.Type | undefined, checker: ts.TypeChecker): string | undefined {
  const symbol = type?.aliasSymbol ?? type?.getSymbol();
  if (!type || !symbol || symbol.name.startsWith("__")) return undefined;
  if (!type.aliasSymbol && (checker.isArrayType(type) || symbol.flags & ts.SymbolFlags.EnumMember))
    return undefined;
  const declaration = symbol.declarations?.[0];
  // `Partial<Row>`, `Extract<Shape, ...>` or `DataFor<Mode>` says nothing by its own name.
  const isBuiltIn = /\/lib\.[\w.]+\.d\.ts$/.test(declaration?.getSourceFile().fileName ?? "");
  if (type.aliasTypeArguments && (isBuiltIn || /[a-z](For|Of|With|From|By)$/.test(symbol.name)))
    return undefined;
  const name = (declaration && ts.getNameOfDeclaration(declaration)?.getText()) ?? symbol.name;
  // A package's declarations may have `Rule_` or `Rule$1` for what it exports as `Rule`.
  return declaration?.getSourceFile().isDeclarationFile ? name.replace(/(?<=.)(_|\$\d+)$/, "") : name;
}

export function pascalCase(name: string): string {
  const words = name.split(/[^\p{L}\d]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** Whether a function can be named after the key. `hasA`, `hasIsReady` and `hasHas` are no names. */
export function isNoun(key: string): boolean {
  return /\p{L}.|.\p{L}/u.test(key) && !/^_*(is|has)(?![a-z])/.test(key);
}

/** The name of a test for this key: `hasCode`, and for an error's `isTimeout`, `hasTimeoutFlag`. */
export function nameForKey(key: string, isCaught: boolean): string | undefined {
  const [, state] = /^is([A-Z]\w+)$/.exec(key) ?? [];
  if (state && isCaught) return `has${pascalCase(state)}Flag`;
  return isNoun(key) ? `has${pascalCase(key)}` : undefined;
}

function withArticle(noun: string): string {
  const isSpelledOut = /^[AEFHILMNORSX]([A-Z\d]|[b-df-hj-np-tv-xz]{2}(?![a-z]))/.test(noun);
  return `${isSpelledOut || /^([aeio]|u(?!ni|s[aeu]|[rt][ail]|i))/i.test(noun) ? "an" : "a"} ${noun}`;
}

function nounFor(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  if (isNullish(type)) return checker.typeToString(type);
  if (type.isLiteral()) return checker.typeToString(type).replaceAll('"', "");
  const kind = isArrayLike(type, checker) ? "array" : isCallable(type) ? "function" : primitiveName(type);
  const noun = typeName(type, checker) ?? kind;
  return noun && withArticle(noun);
}

/** What a check says when it fails. The name of a match says less than the text that it was sought in. */
export function complaint({ subject, cast }: View, narrowing: Narrowing, checker: ts.TypeChecker): string {
  const plain = (node: ts.Node): string =>
    node
      .getText()
      .replaceAll(/(?:\?\.)?\[["']([^"']*)["']\]/g, ".$1")
      .replaceAll(/["']/g, "");
  const isMatch = /^RegExp(Exec|Match)Array$/.test(cast.source.getNonNullableType().getSymbol()?.name ?? "");
  const search = isMatch ? methodCall(cast.operand) : undefined;
  const [argument] = search && /^(exec|match)$/.test(search.method) ? search.call.arguments : [];
  const [text, pattern] = search?.method === "exec" ? [argument, search.object] : [search?.object, argument];
  return text && pattern && referenceKey(text) !== undefined
    ? `Expected ${plain(text)} to match ${referenceKey(pattern) === undefined ? "the pattern" : plain(pattern)}`
    : `Expected ${plain(subject)} to ${expectation(narrowing, checker)}`;
}

/** What a check expects, to follow "Expected x to ...". */
export function expectation(narrowing: Narrowing, checker: ts.TypeChecker): string {
  const { target, kept, test } = narrowing;
  if (isOnlyNullish(narrowing)) return "be defined";
  const name = typeName(target, checker);
  if (name) return `be ${withArticle(name)}`;
  const nouns = new Set(kept.map((type) => nounFor(type, checker)));
  const isByKey = atomsOf(test).some(({ kind }) => kind === "key");
  if (!isByKey && !nouns.has(undefined) && nouns.size <= 3) return `be ${[...nouns].join(" or ")}`;
  const parts = atomsOf(test).flatMap((atom) => {
    if (atom.kind === "tag") return [`${atom.key} ${atom.value.text.replaceAll(/["']/g, "")}`];
    return atom.kind === "key" ? [atom.key] : [];
  });
  return parts.length > 0 && test.kind !== "not" ? `have ${parts.join(" or ")}` : "be an object";
}
