// The keys that the project puts on a prototype by hand, as a mixin or a polyfill does.
import { ts } from "ts-morph";
import { groupBy, memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { type Access, isAccess, isWritten, keyOf, lastName } from "../syntax/evaluation.js";
import { castAround, holder, mentions, uncast, wrapped } from "../syntax/nodes.js";

function keysPutOn(access: Access): string[] {
  const prototype = castAround(access) ?? access;
  const user = holder(prototype);
  if (isAccess(user)) return isWritten(user) ? [keyOf(user) ?? []].flat() : [];
  const given =
    ts.isCallExpression(user) && user.arguments[0] === wrapped(prototype) ? user.arguments.slice(1) : [];
  return given.flatMap((each) => each.getText().match(/[\w$]+/g) ?? []);
}

const patches = memo(({ sources }: Context) => {
  const prototypes = sources
    .flatMap((file) => mentions(file, "prototype"))
    .map(({ parent }) => parent)
    .filter(isAccess);
  return groupBy(
    prototypes.flatMap((each) =>
      keysPutOn(each).map((key) => ({ key, name: lastName(uncast(each.expression)) ?? "" })),
    ),
    ({ key }) => key,
  );
});

/** The names of the classes whose prototype is given this key. */
export function classesPatchedWith(key: string, context: Context): string[] {
  return (patches(context).get(key) ?? []).map(({ name }) => name);
}
