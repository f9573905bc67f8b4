// Names for new local variables.
import { ts } from "ts-morph";
import { isAccess, lastName } from "../syntax/evaluation.js";
import { isLexical, mentions, uncast } from "../syntax/nodes.js";
import { isIdentifierName } from "../syntax/style.js";

const RESERVED =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield|arguments)$/;

/** The first of these names that nothing in `scope` uses and that hides no variable of the file. */
export function freeLocal(
  wishes: readonly (string | undefined)[],
  scope: ts.Node,
  checker: ts.TypeChecker,
): string | undefined {
  return wishes.find(
    (name) =>
      name !== undefined &&
      isIdentifierName(name) &&
      !RESERVED.test(name) &&
      !mentions(scope, name).some(isLexical) &&
      !checker.resolveName(name, scope, ts.SymbolFlags.Value, true),
  );
}

/** `level` for `LEVELS`, `entry` for `this.entries`. An item that is a list keeps the plural of `rowsById`. */
export function singularOf(collection: ts.Expression, isList = false): string | undefined {
  const name = lastName(collection)?.replace(/^[_#]/, "");
  const camel = name && name === name.toUpperCase() ? name.toLowerCase().split("_").at(-1) : name;
  // `requestMap` and `usersById` say what they hold ahead of their last words.
  const held = camel?.replace(/(?<=[a-z])(Map|Cache|By[A-Z]\w*)$/, "");
  if (isList && held !== camel) return held;
  return held && (singular(held) ?? (held === camel ? undefined : held));
}

/** The first that matches decides. */
const ENDINGS: readonly (readonly [plural: RegExp, singular: string])[] = [
  [/(cache|cookie|movie|cause|clause|house|pause)s$/i, "$1"],
  [/(shel|hal|lea)ves$/i, "$1f"],
  [/(ind|vert)ices$/i, "$1ex"],
  [/(matr)ices$/i, "$1ix"],
  [/(child)ren$/i, "$1"],
  [/(ss|sh|ch|x|us|alias|canvas)es$/i, "$1"],
  [/(?<!ser|spec)ies$/i, "y"],
  [/(?<![su]|ie|si|xi|alia|canva)s$/i, ""],
];

export function singular(word: string): string | undefined {
  const ending = ENDINGS.find(([plural]) => plural.test(word));
  return ending && word.replace(...ending);
}

/** A longer one would bury a callback of one line. */
const LONGEST_ITEM_NAME = 14;

/** A name for a callback's parameter over the list that `method` belongs to. */
export function itemName(method: ts.Expression, scope: ts.Node, checker: ts.TypeChecker): string {
  const list = isAccess(method) ? uncast(method.expression) : method;
  const own = singularOf(list);
  return (
    freeLocal(
      [own && own.length <= LONGEST_ITEM_NAME ? own : undefined, "item", "each", "entry", "candidate"],
      scope,
      checker,
    ) ?? "element_"
  );
}
