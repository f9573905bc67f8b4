// The reads that stand behind a probe's guard, without what the guard makes needless.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import type { Context } from "../../model/transform.js";
import { governedBy } from "../../syntax/branches.js";
import { edit, insert, replace } from "../../syntax/edits.js";
import { accessOn } from "../../syntax/evaluation.js";
import { anyEncloses, collect, holder, mentions, wrapped } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/statements.js";
import { memberAccess, styleOf } from "../../syntax/style.js";
import type { Probe } from "../uses/probe.js";
import { isOrderedByNumber } from "../uses/question.js";
import type { Use } from "../uses/uses.js";
import type { View } from "../value.js";

/** The `?.` of the questions that were joined to the first, which the same guard makes needless. */
export function joinedDots({ form, node }: Probe, view: View): Edit[] {
  const reads = form === "question" ? collect(node, ts.isPropertyAccessExpression) : [];
  return reads
    .filter(
      ({ expression }) =>
        expression.pos >= view.node.end && expression.getText() === wrapped(view.node).getText(),
    )
    .flatMap(({ questionDotToken }) => (questionDotToken ? replace(questionDotToken, ".") : []));
}

/** The member is `unknown`, and `<` converts it just as `Number` does: in this read, and in those behind its guard. */
export function unknownReads(probe: Probe, { view, key = "" }: Use, { checker }: Context): Edit[] {
  const { read, node } = probe;
  if (probe.form !== "question") return bareRead(view);
  const guarded = [probe.node, ...governedBy(probe.node, !probe.whenMissing)];
  const reads = mentions(unitOf(node), key)
    .map(({ parent }) => parent)
    .filter(ts.isPropertyAccessExpression)
    .filter((each) => anyEncloses(guarded, each) && each.getText() === read.getText());
  const isTyped = reads.some((each) => ts.isTypeOfExpression(holder(each)));
  const later = reads.filter((each) => !isTyped && each.pos >= read.end && isOrderedByNumber(each, checker));
  const member = memberAccess(view.subject.getText(), key, styleOf(node.getSourceFile()));
  return [
    ...(isOrderedByNumber(read, checker) ? [replace(read, `Number(${member})`)] : bareRead(view)),
    ...later.flatMap(asNumber),
  ];
}

export function asNumber(read: ts.Expression): Edit[] {
  return [insert(read, read.getStart(), "Number("), insert(read, read.end, ")")];
}

/** The read without its cast, the line break after that, and a `?.` that the guard makes needless. */
export function bareRead({ node, subject }: View): Edit[] {
  const edits = node === subject ? [] : [replace(wrapped(node), subject.getText())];
  const access = accessOn(node);
  const gap =
    access && /^\s+(?=\??\.)/.exec(node.getSourceFile().text.slice(access.expression.end, access.end));
  if (gap)
    edits.push(edit(node, { start: access.expression.end, end: access.expression.end + gap[0].length }, ""));
  if (!access?.questionDotToken) return edits;
  return [...edits, replace(access.questionDotToken, ts.isPropertyAccessExpression(access) ? "." : "")];
}
