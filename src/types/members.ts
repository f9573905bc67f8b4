// Where the project spells a member's name, whatever object it is on.
import { ts } from "ts-morph";
import { memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { type Access, isAccess, isWritten, keyOf } from "../syntax/evaluation.js";
import { collect, mentionsIn } from "../syntax/nodes.js";

export const mentionsAnywhere = memoWithin((name: string, { sources }: Context): readonly ts.Identifier[] =>
  sources.flatMap((file) => mentionsIn(file, file, name)),
);

/** Every `a.key`. */
export const accessesOf = memoWithin(
  (key: string, context: Context): readonly ts.PropertyAccessExpression[] =>
    mentionsAnywhere(key, context).flatMap((name) =>
      ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : [],
    ),
);

export const writesTo = memoWithin((key: string, context: Context): readonly ts.PropertyAccessExpression[] =>
  accessesOf(key, context).filter(isWritten),
);

const literalsOf = memoWithin((key: string, { sources }: Context) =>
  sources
    .filter(({ text }) => ['"', "'", "`"].some((quote) => text.includes(quote + key + quote)))
    .flatMap((file) => collect(file, ts.isStringLiteralLike).filter(({ text }) => text === key)),
);

/** Every spelling of a key, as a name or in quotes. */
export function spellingsOf(key: string, context: Context): ts.Node[] {
  return [...mentionsAnywhere(key, context), ...literalsOf(key, context)];
}

/** Every `a.key` and `a["key"]`. Dearer than `accessesOf`, since it searches each file's text. */
export const accessesTo = memoWithin((key: string, context: Context): readonly Access[] => [
  ...new Set(
    spellingsOf(key, context).flatMap(({ parent }) =>
      isAccess(parent) && keyOf(parent) === key ? parent : [],
    ),
  ),
]);
