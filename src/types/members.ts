// Where the project spells a member's name, whatever object it is on.
import { ts } from "ts-morph";
import { memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { isWritten } from "../syntax/evaluation.js";
import { mentionsIn } from "../syntax/nodes.js";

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
