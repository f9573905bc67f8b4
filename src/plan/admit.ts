// Holds back a fix that the options forbid, or whose safety the compiler could not judge.
import { ts } from "ts-morph";
import { contains, type Edit, type Span } from "../model/edit.js";
import { type Fix, type Grade, left, type Refusal } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import { ignoredSpans, isSuppressionComment, suppressions } from "../syntax/directives.js";
import { commentsIn } from "../syntax/lines.js";
import { carrierOf } from "../types/flow.js";
import { involves, isUnresolved } from "../types/kinds.js";
import type { Reach } from "./reach.js";

export interface Policy {
  readonly keepExports: boolean;
  readonly grades: readonly Grade[];
  readonly mayEdit: (file: string) => boolean;
}

export function objectionTo(fix: Fix, policy: Policy, { program, assert }: Context): Refusal | undefined {
  if (!policy.grades.includes(fix.grade)) return left("not-selected", `The fix is graded ${fix.grade}.`);
  if (assert === "none" && fix.grade === "checked") return left("would-throw");
  if (policy.keepExports && fix.changes?.exported) return left("changes-export");
  for (const edit of fix.edits) {
    const file = program.getSourceFile(edit.file);
    if (!file || !policy.mayEdit(edit.file)) return left("outside-paths");
    if (ignoredSpans(file).some((span) => contains(span, edit.start) && !edit.text.endsWith("\n")))
      return left("ignored");
    if (dropsComment(edit, fix, file)) return left("comment-in-the-way");
  }
  return undefined;
}

function dropsComment({ start, end }: Edit, fix: Fix, file: ts.SourceFile): boolean {
  const isKept = (comment: string): boolean => fix.edits.some(({ text }) => text.includes(comment));
  return commentsIn(file.text.slice(start, end)).some(
    (comment) => !isKept(comment) && !isSuppressionComment(comment),
  );
}

export function blindSpotIn(fix: Fix, { marks }: Reach, checker: ts.TypeChecker): Refusal | undefined {
  const isRemoved = (comment: Span, file: ts.SourceFile): boolean =>
    fix.edits.some(
      (edit) => edit.file === file.fileName && edit.start <= comment.start && comment.end <= edit.end,
    );
  for (const mark of marks) {
    const file = mark.getSourceFile();
    const hiding = suppressions(file).filter(({ comment }) => !isRemoved(comment, file));
    if (hiding.length > 0) {
      // The error for a bad argument or result may be reported where the call or statement starts.
      const statement =
        ts.findAncestor(mark, (at) => ts.isStatement(at) || ts.isPropertyAssignment(at)) ?? mark;
      if (hiding.some(({ covers }) => covers.start < mark.end && statement.getStart() < covers.end))
        return left("errors-suppressed");
    }
    if (ts.isExpression(mark) && goesToUnresolved(mark, checker)) return left("unresolved-type");
  }
  return undefined;
}

/** What is unresolved accepts anything today, and may not once the dependencies are there. */
function goesToUnresolved(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  const isBroken = (type: ts.Type | undefined): boolean =>
    type !== undefined && involves(type, isUnresolved, checker);
  const isArgument =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== carrier;
  if (isArgument && isBroken(checker.getTypeAtLocation(parent.expression))) return true;
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent))
    return checker.getContextualType(carrier) === undefined;
  if (ts.isBinaryExpression(parent) && parent.right === carrier)
    return isBroken(checker.getTypeAtLocation(parent.left));
  return isBroken(checker.getContextualType(carrier));
}
