// A cast on a read keeps its declaration narrow. Once it is gone, the casts that feed the declaration may go too.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { isAccess } from "../../src/syntax/evaluation.js";
import { castAround, isWholeCast, uncast, unwrap } from "../../src/syntax/nodes.js";
import { nameOfFunction, usesOf } from "../../src/types/callers.js";
import { declarationOf } from "../../src/types/symbols.js";
import { receiversAt } from "./receiver.js";

export function heldBackBy(cast: ts.AssertionExpression, context: Context): ts.AssertionExpression[] {
  const casts: ts.AssertionExpression[] = [];
  const values = new Set([uncast(cast)]);
  for (const value of values) {
    if (isAccess(value)) values.add(unwrap(value.expression));
    const declaration = declarationOf(value, context.checker);
    if (!declaration) continue;
    const root = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    if (ts.isVariableDeclaration(root) && !root.type) {
      const loop = root.parent.parent;
      const source = ts.isForOfStatement(loop) ? loop.expression : root.initializer;
      if (source && isWholeCast(source)) casts.push(source);
      else if (source) values.add(unwrap(source));
    }
    const receivers = receiversAt(root, context);
    for (const feed of receivers.flatMap(({ feeds }) => feeds))
      if (isWholeCast(feed)) casts.push(feed);
      else values.add(feed);
    const name = receivers.length > 0 && ts.isParameter(root) ? nameOfFunction(root.parent) : undefined;
    if (name) casts.push(...usesOf(name, context).flatMap((use) => castAround(use) ?? []));
  }
  return casts;
}
