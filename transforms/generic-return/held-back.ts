// A value that is stored or changed through a cast keeps the `any` of the functions that return it.
import { ts } from "ts-morph";
import { memoWithin } from "../../src/model/memo.js";
import { lastName, methodCall } from "../../src/syntax/evaluation.js";
import { isAnyReturn } from "../../src/syntax/annotations.js";
import { enclosingFunction, holder, mentions, uncast } from "../../src/syntax/nodes.js";

export function heldBackBy(cast: ts.AssertionExpression): ts.Node[] {
  const parent = holder(cast);
  const place = ts.isBinaryExpression(parent) ? parent.left : methodCall(parent)?.object;
  const table = place && ts.isElementAccessExpression(place) ? place.expression : place;
  return [uncast(cast), table]
    .flatMap((each) => (each && lastName(each)) ?? [])
    .flatMap((name) => anyReturnsNaming(name, cast.getSourceFile()));
}

const anyReturnsNaming = memoWithin((name: string, file: ts.SourceFile) =>
  [...new Set(mentions(file, name).flatMap((mention) => enclosingFunction(mention)?.type ?? []))].filter(
    isAnyReturn,
  ),
);
