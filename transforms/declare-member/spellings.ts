// Where the project spells a key, as a name or in quotes.
import { ts } from "ts-morph";
import { memoWithin } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { type Access, isAccess, keyOf } from "../../src/syntax/evaluation.js";
import { collect } from "../../src/syntax/nodes.js";
import { mentionsAnywhere } from "../../src/types/members.js";

const literalsOf = memoWithin((key: string, { sources }: Context) =>
  sources
    .filter(({ text }) => ['"', "'", "`"].some((quote) => text.includes(quote + key + quote)))
    .flatMap((file) => collect(file, ts.isStringLiteralLike).filter(({ text }) => text === key)),
);

export function spellingsOf(key: string, context: Context): ts.Node[] {
  return [...mentionsAnywhere(key, context), ...literalsOf(key, context)];
}

export const accessesTo = memoWithin((key: string, context: Context): readonly Access[] => [
  ...new Set(
    spellingsOf(key, context).flatMap(({ parent }) =>
      isAccess(parent) && keyOf(parent) === key ? parent : [],
    ),
  ),
]);
