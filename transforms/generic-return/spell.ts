// Writes a term as a type, naming a type parameter for each hole in it.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import type { ImportRequest } from "../../src/model/fix.js";
import type { Context } from "../../src/model/transform.js";
import { insert, replace } from "../../src/syntax/edits.js";
import { hasBody, mentions } from "../../src/syntax/nodes.js";
import { quoted, styleOf } from "../../src/syntax/style.js";
import { has, isEmptyList, isNullish, membersOf } from "../../src/types/kinds.js";
import { printType } from "../../src/types/print.js";
import { alternatives, type Hole, type Term } from "./term.js";

export interface Speller {
  /** The function or class that gets the type parameters. */
  readonly owner: ts.Node;
  readonly context: Context;
  readonly names: Map<Hole, string>;
  /** The parameters that serve as keys, each with the hole that it indexes. */
  readonly keys: Map<ts.ParameterDeclaration, Hole>;
  readonly imports: ImportRequest[];
  /** All holes share one type parameter. */
  readonly isUniform: boolean;
  /** The holes that are written `T | PromiseLike<T>`, so that `T` is what awaiting them gives. */
  readonly thenables: ReadonlySet<Hole>;
}

export function nameFor(hole: Hole, speller: Speller, letters = "TUVRS"): string | undefined {
  const { names, owner, context } = speller;
  const isFree = (name: string): boolean =>
    ![...names.values()].includes(name) &&
    mentions(owner, name).length === 0 &&
    !context.checker.resolveName(name, owner, ts.SymbolFlags.Type, false);
  const shared = speller.isUniform ? [...names.values()][0] : undefined;
  const name = names.get(hole) ?? shared ?? letters.split("").find(isFree);
  if (name) names.set(hole, name);
  return name;
}

export function spellType(
  types: readonly ts.Type[],
  { owner, context, imports }: Speller,
): string | undefined {
  const { checker } = context;
  // A literal that has no name of its own stands for its whole kind.
  const widened = types.map((type) =>
    type.aliasSymbol || has(type, ts.TypeFlags.EnumLike) ? type : checker.getBaseTypeOfLiteralType(type),
  );
  const spelling = printType(widened, hasBody(owner) ? owner.body : owner, context);
  // The recommended lint rules ban these types.
  if (
    spelling &&
    /\b(Function|Object|String|Number|Boolean|Symbol|BigInt)\b(?![.:?])|\{\s*\}/.test(spelling.text)
  )
    return undefined;
  imports.push(...(spelling?.imports ?? []));
  return spelling?.text;
}

export function spell(term: Term, speller: Speller): string | undefined {
  const inner = (before: string, after: string, of: Term): string | undefined => {
    const text = spell(of, speller);
    return text && before + text + after;
  };
  switch (term.kind) {
    case "hole":
      return nameFor(term.hole, speller);
    case "keyed": {
      const object = nameFor(term.hole, speller);
      if (typeof term.key === "string")
        return object && `${object}[${quoted(term.key, styleOf(speller.owner.getSourceFile()))}]`;
      speller.keys.set(term.key, term.hole);
      const key = nameFor(term.key.type ?? term.key, speller, "KPQ");
      return object && key && `${object}[${key}]`;
    }
    case "omit": {
      const object = nameFor(term.hole, speller);
      const style = styleOf(speller.owner.getSourceFile());
      return object && `Omit<${object}, ${term.keys.map((key) => quoted(key, style)).join(" | ")}>`;
    }
    case "array": {
      const text = spell(term.of, speller);
      const isLoose = !/^(array|tuple|promise|object|omit)$/.test(term.of.kind) && / [|&] /.test(text ?? "");
      return text && (isLoose ? `(${text})[]` : `${text}[]`);
    }
    case "promise":
      return inner("Promise<", ">", term.of);
    case "non-null":
      return inner("NonNullable<", ">", term.of);
    case "awaited":
      return term.of.kind === "hole" && speller.thenables.has(term.of.hole)
        ? spell(term.of, speller)
        : inner("Awaited<", ">", term.of);
    case "tuple": {
      const places = term.terms.map((each) => spell(each, speller));
      return places.includes(undefined) ? undefined : `[${places.join(", ")}]`;
    }
    case "merge":
      return spellMerge(term.terms, speller);
    case "object": {
      const fields = [...term.fields].map(([name, field]) => inner(`${name}: `, "", field));
      return fields.length > 0 && !fields.includes(undefined) ? `{ ${fields.join("; ")} }` : undefined;
    }
    case "this":
      return "this";
    case "concrete":
    case "union":
      return spellUnion(alternatives(term), speller);
    case "function":
    case "constructor":
    case "record":
    case "map":
    case "set":
      return undefined;
  }
}

/** `T & U` would make a member that both have `never`, where the later one really wins. */
function spellMerge(layers: readonly Term[], speller: Speller): string | undefined {
  const style = styleOf(speller.owner.getSourceFile());
  const texts = layers.map((each) =>
    each.kind === "concrete" && each.constant ? `typeof ${each.constant}` : spell(each, speller),
  );
  if (texts.includes(undefined)) return undefined;
  const keys = layers.map((each, index) =>
    each.kind === "object"
      ? [...each.fields.keys()].map((name) => quoted(name, style))
      : [`keyof ${texts[index]}`],
  );
  return texts
    .map((text, index) => {
      const replaced = keys.slice(index + 1).flat();
      return replaced.length > 0 ? `Omit<${text}, ${replaced.join(" | ")}>` : text;
    })
    .join(" & ");
}

function spellUnion(terms: readonly Term[], speller: Speller): string | undefined {
  const { checker } = speller.context;
  const types = withoutNeedlessUndefined(
    terms.flatMap((term) => (term.kind === "concrete" ? [term.type] : [])),
  );
  // `[]` fits whichever array the other branches return.
  const isEmpty = (type: ts.Type): boolean => isEmptyList(type, checker);
  const hasArray =
    terms.some((term) => term.kind === "array") ||
    types.some((type) => checker.isArrayType(type) && !isEmpty(type));
  const solid = types.filter((type) => !isNullish(type) && !(hasArray && isEmpty(type)));
  const nullish = types.filter(isNullish);
  const parts = [
    ...terms.filter((term) => term.kind !== "concrete").map((term) => spell(term, speller)),
    ...(solid.length + nullish.length > 0 ? [spellType([...solid, ...nullish], speller)] : []),
  ];
  const distinct = [...new Set(parts)].filter(
    (part) => !parts.some((other) => part === `NonNullable<${other}>`),
  );
  return distinct.length === 0 || distinct.includes(undefined) ? undefined : distinct.join(" | ");
}

/** `void` says it already. */
function withoutNeedlessUndefined(types: readonly ts.Type[]): readonly ts.Type[] {
  const members = types.flatMap(membersOf);
  return members.some((type) => has(type, ts.TypeFlags.Void))
    ? members.filter((type) => !has(type, ts.TypeFlags.Undefined))
    : types;
}

/** Writes `text` where a hole is. */
export function fill(hole: Hole, text: string): Edit {
  return ts.isParameter(hole)
    ? insert(hole, (hole.questionToken ?? hole.name).end, `: ${text}`)
    : replace(hole, text);
}

export function declareTypeParameters(
  owner: ts.SignatureDeclaration | ts.ClassDeclaration,
  declared: readonly string[],
): Edit[] {
  if (declared.length === 0) return [];
  const list = declared.join(", ");
  const last = owner.typeParameters?.at(-1);
  if (last) return [insert(owner, last.end, `, ${list}`)];
  if (ts.isClassDeclaration(owner)) return owner.name ? [insert(owner, owner.name.end, `<${list}>`)] : [];
  // In these files a lone `<T>` before an arrow function would be read as a tag, or is reserved.
  const isAmbiguous =
    ts.isArrowFunction(owner) &&
    /^\w+$/.test(list) &&
    /\.(tsx|mts|cts)$/.test(owner.getSourceFile().fileName);
  return [insert(owner, owner.parameters.pos - 1, `<${list}${isAmbiguous ? "," : ""}>`)];
}
