// `.map((count) => count as number)` is there for its cast alone, and goes or stays with it.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import { edit } from "../syntax/edits.js";
import { methodCall } from "../syntax/evaluation.js";
import { commentsIn } from "../syntax/lines.js";
import { holder, uncast } from "../syntax/nodes.js";

interface IdleMap {
  /** Missing unless the list is a new one without holes, of which `map` makes only an equal copy. */
  readonly removal: Edit | undefined;
}

export function idleMapOf(cast: ts.AssertionExpression, checker: ts.TypeChecker): IdleMap | undefined {
  const callback = holder(cast);
  if (!ts.isArrowFunction(callback)) return undefined;
  const [item] = callback.parameters;
  const map = methodCall(callback.parent);
  if (!item || item.name.getText() !== uncast(cast).getText() || map?.method !== "map") return undefined;
  const span = { start: map.object.end, end: map.call.end };
  const canGo =
    methodCall(map.object)?.method === "filter" &&
    checker.isArrayType(checker.getTypeAtLocation(map.object)) &&
    map.call.arguments.length === 1 &&
    !item.initializer &&
    !item.dotDotDotToken &&
    !callback.modifiers &&
    commentsIn(cast.getSourceFile().text.slice(span.start, span.end)).length === 0;
  return { removal: canGo ? edit(cast, span, "") : undefined };
}
