// Holds back a fix that the options forbid, or whose safety the compiler could not judge.
import { ts } from "ts-morph";
import { addsLines, contains, type Edit } from "../model/edit.js";
import { type Fix, type Grade, left, type Outcome, type Refusal } from "../model/fix.js";
import type { Context, Site } from "../model/transform.js";
import { ignoredSpans, isSuppressionComment, type Suppression, suppressions } from "../syntax/directives.js";
import { edit } from "../syntax/edits.js";
import { commentsIn, wholeComment } from "../syntax/lines.js";
import { enclosingFunction, nodeAt } from "../syntax/nodes.js";
import { carrierOf } from "../types/flow.js";
import { awaitsInstall, goesToUnresolved, restsOnUnresolved } from "../types/unresolved.js";
import { exposedInternal } from "./internal.js";
import type { Reach } from "./reach.js";
import { shadowedBuiltIn } from "./shadows.js";
import { garbledWord } from "./spelling.js";

export interface Policy {
  /** Why the types that this file exports must stay as they are, if they must. */
  readonly sealOn: (file: string) => Refusal | undefined;
  /** The same for one declaration, exported or not. */
  readonly sealOnName: (file: string, name: string) => Refusal | undefined;
  readonly ruleBrokenBy: (fix: Fix, site: Site) => Refusal | undefined;
  readonly grades: readonly Grade[];
  readonly mayEdit: (file: string) => boolean;
}

export function objectionTo(fix: Fix, policy: Policy, context: Context): Refusal | undefined {
  const { program, assert } = context;
  if (!policy.grades.includes(fix.grade)) return left("not-selected", `The fix is graded ${fix.grade}.`);
  if (assert === "none" && fix.grade === "checked") return left("would-throw");
  for (const edit of fix.edits) {
    const file = program.getSourceFile(edit.file);
    if (!file || !policy.mayEdit(edit.file)) return left("outside-paths");
    // In a script, a new function is a global.
    const isVisible = fix.changes?.exported || (fix.functions?.length && !ts.isExternalModule(file));
    const seal =
      (isVisible ? policy.sealOn(edit.file) : undefined) ??
      (fix.changes && policy.sealOnName(edit.file, fix.changes.name));
    if (seal) return seal;
    if (ignoredSpans(file).some((span) => contains(span, edit.start) && !addsLines(edit)))
      return left("ignored");
    if (dropsComment(edit, fix, file)) return left("comment-in-the-way");
  }
  const builtIn = shadowedBuiltIn(fix, context);
  if (builtIn) return left("cannot-name-type", `The name \`${builtIn}\` means something else here.`);
  const internal = exposedInternal(fix, context);
  if (internal) return left("cannot-name-type", `\`${internal}\` is marked \`@internal\`.`);
  const word = garbledWord(fix, context);
  return word === undefined ? undefined : left("single-byte-file", `The word is \`${word}\`.`);
}

function dropsComment({ start, end }: Edit, fix: Fix, file: ts.SourceFile): boolean {
  const isKept = (comment: string): boolean => fix.edits.some(({ text }) => text.includes(comment));
  return commentsIn(file.text.slice(start, end)).some(
    (comment) => !isKept(comment) && !isSuppressionComment(comment),
  );
}

function isInCallback(file: ts.SourceFile, position: number, beside: ts.Node): boolean {
  return enclosingFunction(nodeAt(file, position)) !== enclosingFunction(beside);
}

/** The `@ts-` comments that would hide an error at one of these nodes. */
function suppressionsOver(nodes: readonly ts.Node[], fix: Fix): Edit[] {
  const found = new Map<Suppression, Edit>();
  for (const node of nodes) {
    const file = node.getSourceFile();
    for (const suppression of suppressions(file)) {
      const { comment, covers } = suppression;
      // The error for a bad argument or result may be reported where the call or statement starts.
      const statement =
        ts.findAncestor(
          node,
          (at) => ts.isStatement(at) || ts.isPropertyAssignment(at) || ts.isClassElement(at),
        ) ?? node;
      const isRemoved = fix.edits.some(
        (each) => each.file === file.fileName && each.start <= comment.start && comment.end <= each.end,
      );
      // A call gets one error, at whichever argument the compiler stumbles over first.
      const call = ts.isExpression(node) ? carrierOf(node).parent : undefined;
      const [start, end] =
        call && ts.isCallExpression(call) && call.arguments.pos <= node.pos
          ? [Math.min(statement.getStart(), call.getStart()), call.end]
          : [statement.getStart(), node.end];
      const isOver = covers.start < end && start < covers.end;
      if (!isRemoved && isOver && (covers.start < node.end || !isInCallback(file, covers.start, node)))
        found.set(suppression, edit(file, wholeComment(comment, file), ""));
    }
  }
  return [...found.values()];
}

/**
 * The forms in which a fix may go to the compiler, or the reason why its verdict would mean nothing.
 * A fix that differs where its cast is false has none, once the tests have seen that happen.
 */
export function formsOf(fix: Fix, { marks, casts, echoes }: Reach, context: Context): Outcome[] {
  const { checker, program, evidenceFor } = context;
  if (fix.grade === "checked" && casts.some((cast) => evidenceFor(cast)?.failed)) return [];
  const isUnjudged =
    [...marks, ...(fix.changes ? echoes : [])].some((node) => awaitsInstall(node, context)) ||
    marks.some((mark) => ts.isExpression(mark) && goesToUnresolved(mark, checker)) ||
    casts.some((cast) => restsOnUnresolved(cast, checker));
  if (isUnjudged) return [left("unresolved-type")];
  const removals = suppressionsOver(marks, fix);
  if (removals.length === 0) return [fix];
  const textOf = ({ file, start, end }: Edit): string =>
    program.getSourceFile(file)?.text.slice(start, end) ?? "";
  // A check that narrows may be just what the suppression stood in for. If it is not, the error comes back.
  const mayBeStale =
    fix.narrows !== undefined && !removals.some((each) => textOf(each).includes("@ts-nocheck"));
  const isEdited = (mark: ts.Node): boolean =>
    fix.edits.some(({ start, end }) => start < mark.end && mark.getStart() < end);
  return [
    ...(mayBeStale ? [{ ...fix, edits: [...fix.edits, ...removals] }] : []),
    mayBeStale && suppressionsOver(marks.filter(isEdited), fix).length === 0
      ? fix
      : left("errors-suppressed"),
  ];
}
