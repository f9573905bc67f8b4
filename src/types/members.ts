// Where the project spells a member's name, whatever object it is on.
import { ts } from "ts-morph";
import { memoByName } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { isWritten } from "../syntax/evaluation.js";
import { mentions } from "../syntax/nodes.js";

export const mentionsAnywhere = memoByName((name, { sources }: Context): readonly ts.Identifier[] =>
  sources.flatMap((file) => mentions(file, name)),
);

/** Every `a.key`. */
export const accessesOf = memoByName((key, context: Context): readonly ts.PropertyAccessExpression[] =>
  mentionsAnywhere(key, context).flatMap((name) =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : [],
  ),
);

export const writesTo = memoByName((key, context: Context): readonly ts.PropertyAccessExpression[] =>
  accessesOf(key, context).filter(isWritten),
);
