// A tag, `instanceof` or `typeof` reads better than a key and asks more. Each is used only if nothing speaks against it.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { enclosingFunction } from "../../syntax/nodes.js";
import { BUILT_INS, builtInsUnder, hasMember } from "../../types/built-ins.js";
import { isOptional, membersOf, propertyOf } from "../../types/kinds.js";
import { isFromLibrary } from "../../types/symbols.js";
import { type Evidence, isConstructed } from "../evidence/evidence.js";
import type { Reliance } from "../uses/uses.js";
import type { Cast } from "../value.js";
import type { Atom } from "./test.js";

/** What the uses of a value, under one claimed type, need of a test. */
export interface Demand {
  readonly cast: Cast;
  /** The members in use. A value that has any of them must pass. */
  readonly keys: readonly string[];
  /** How the value itself is relied on, where no member is. */
  readonly reliance?: Reliance["by"];
  /** It stands beside a `+`, which makes text of any object, and no `NaN`. */
  readonly isAdded?: boolean;
  /** No use needs the type of a member, only whether it is there. */
  readonly isProbe: boolean;
  /** A use reads through `?.`, where the value may be missing. */
  readonly allowsAbsence: boolean;
  /** The code has turned `null` and `undefined` away ahead of every use. */
  readonly isPresent?: boolean;
  /** A primitive must get through without a throw. A check throws on one anyway, and some probes never see one. */
  readonly mindsPrimitives: boolean;
  /** The cast is taken at its word: by `--assert all`, or because the tests saw it hold. */
  readonly isTrusted: boolean;
}

export function isAllowed(
  atom: Atom,
  isNegated: boolean,
  demand: Demand,
  { strays, rivals, isCaught, consulted }: Evidence,
  context: Context,
): boolean {
  const { cast, keys, reliance, isTrusted } = demand;
  const { checker, program } = context;
  const needsMember = keys.length > 0 && !isTrusted;
  const isFree = isTrusted || (keys.length === 0 && reliance === undefined);
  const mayTurnUpElsewhere = (): boolean =>
    isCaught ||
    strays.has("altered") ||
    (strays.has("supplied") && !cast.source.getNonNullableType().isUnion()) ||
    keys.some((key) => strays.has(`sets ${key}`)) ||
    rivals().length > 0;
  /** Whether no other kind of value than the one with this name can have the members in use. */
  const isOnlyOf = (name: string): boolean => {
    const kinds = strays.has("altered") ? BUILT_INS : builtInsUnder(cast.source, checker);
    const others = kinds.filter((kind) => kind.name.toLowerCase() !== name);
    return !others.some((kind) => keys.some((key) => hasMember(kind, key))) && rivals().length === 0;
  };

  switch (atom.kind) {
    case "key":
      return isFree && keys.length === 0;
    case "equals":
    case "enum":
      return true;
    case "tag": {
      const tags = membersOf(cast.claimed).map((member) => propertyOf(member, atom.key, checker));
      if (!atom.via && tags.some((tag) => tag && isOptional(tag))) return false;
      return (
        isFree ||
        (needsMember && !strays.has(`sets ${atom.key}`) && !consulted.has(atom.key) && !mayTurnUpElsewhere())
      );
    }
    case "instanceof": {
      const { symbol } = atom;
      if (symbol.valueDeclaration?.getSourceFile().isDeclarationFile) {
        // Any thenable passes for a promise, and `Object` and `Function` say nothing.
        const isLoose =
          /^(Promise|Object|Function|Array)$/.test(symbol.name) && isFromLibrary(symbol, program);
        return isTrusted && !isLoose;
      }
      // Each call of a function makes its class anew, and knows no instance of another call's.
      if (symbol.valueDeclaration && enclosingFunction(symbol.valueDeclaration)) return false;
      // Anyone can dispatch a `CustomEvent` under the same name.
      const base = cast.source.getNonNullableType().getSymbol();
      if (!isTrusted && base?.name === "Event" && isFromLibrary(base, program)) return false;
      // Plain data has no methods, so a class that is used for one is constructed somewhere, if only by a container.
      const isMethod = (key: string): boolean =>
        ((propertyOf(cast.claimed, key, checker)?.flags ?? 0) & ts.SymbolFlags.Method) !== 0;
      const isMade =
        isTrusted || isConstructed(symbol.name, context) || (keys.length > 0 && keys.every(isMethod));
      const isReal = isMade && !strays.has("altered") && !strays.has("copied");
      return isReal && (isFree || (needsMember && !isNegated && !mayTurnUpElsewhere()));
    }
    case "array":
      return isFree || (needsMember && !isNegated && isOnlyOf("array"));
    case "typeof":
      if (isFree) return true;
      // A function may have been given the member, and what a library types as callable may be an object.
      if (atom.name === "function") return reliance === "call" && !isNegated;
      if (isNegated) return atom.name !== "object";
      return reliance !== "iteration" && isOnlyOf(atom.name) && !isBoxed(atom.name, context);
  }
}

/** `new String(text)` works as a string does, and is an object. */
function isBoxed(primitive: string, context: Context): boolean {
  return ["String", "Number", "Boolean"].some(
    (name) => name.toLowerCase() === primitive && isConstructed(name, context),
  );
}
