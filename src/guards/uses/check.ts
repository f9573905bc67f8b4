// Where a check that throws can go, so that it runs exactly when the use did.
import { ts } from "ts-morph";
import { left, type Refusal } from "../../model/fix.js";
import { assertLevelAt, type Context } from "../../model/transform.js";
import { occurrences } from "../../syntax/branches.js";
import { standsAlone } from "../../syntax/edits.js";
import {
  accessOn,
  followsAtOnce,
  hasEffects,
  isAccess,
  isEvaluatedFirst,
  isLazyRune,
  isRepeatable,
  unconditionalStatement,
} from "../../syntax/evaluation.js";
import { encloses, isAssignment } from "../../syntax/nodes.js";
import { isInCatchOrFinally, isInTry, neighbour, statementOf } from "../../syntax/statements.js";
import { importsOf } from "../../types/modules.js";
import { mayRunGetter } from "../evidence/evidence.js";
import type { View } from "../value.js";
import type { Use } from "./uses.js";

export interface CheckLead {
  readonly kind: "check";
  readonly use: Use;
  /** The statement that the check goes above. Without one, it is a call around the value. */
  readonly above?: ts.Statement;
  readonly isTrusted: boolean;
}

export type CheckStyle = "statement" | "call";

export function canRepeat({ subject }: Pick<View, "subject">, context: Context): boolean {
  return isRepeatable(subject, context.checker) && !mayRunGetter(subject, context);
}

/** `from` is the use, or an earlier statement that the check must also cover. */
export function checkFor(
  use: Use,
  from: ts.Node,
  style: CheckStyle,
  isTrusted: boolean,
  context: Context,
): CheckLead | Refusal {
  const { checker } = context;
  const { view } = use;
  const level = assertLevelAt(view.cast.node, context);
  if (isInCatchOrFinally(view.node)) return left("in-error-handler");
  if (level === "none") return left("would-throw");
  if (level !== "all" && context.isTestFile(view.node.getSourceFile())) return left("in-test-file");
  if (level !== "all" && isInTry(view.node) && actsBeforeFailing(use, checker)) return left("tested-later");
  const lead = { kind: "check", use, isTrusted: isTrusted || level === "all" } as const;
  if (style === "call") return lead;

  const statement = ts.isStatement(from)
    ? from
    : isEvaluatedFirst(from, checker) && !isInLazyJsx(from, context) && !ts.findAncestor(from, isLazyRune)
      ? unconditionalStatement(from)
      : undefined;
  if (
    !statement ||
    !standsAlone(statement) ||
    !canRepeat(view, context) ||
    mayBeFilledSince(statement, view, context)
  )
    return left("not-repeatable");
  // It reads best right below the constant that it is about.
  const declaration = view.cast.constant && !view.cast.alias ? statementOf(view.cast.constant) : undefined;
  const next = declaration && neighbour(declaration, 1);
  const isEarly = next && standsAlone(next) && followsAtOnce(next, view.node, checker);
  return { ...lead, above: isEarly ? next : statement };
}

/** `doc.size + doc.lines.length`, where a getter behind the interface may be what fills the member. */
function mayBeFilledSince({ pos }: ts.Statement, { node, subject }: View, context: Context): boolean {
  const siblings = isAccess(subject) ? occurrences(subject.expression, { pos, end: node.pos }) : [];
  return siblings.some((each) => mayRunGetter(accessOn(each) ?? each, context));
}

/** Whether a `catch` could tell a check from the old failure: by an effect that came first, or by a `NaN` that went on. */
function actsBeforeFailing({ view, reliance }: Use, checker: ts.TypeChecker): boolean {
  if (reliance?.by === "arithmetic") return true;
  const failing = reliance?.at ?? view.node.parent;
  const write = ts.findAncestor(
    failing,
    (at) => ts.isBinaryExpression(at) && isAssignment(at) && encloses(at.left, failing),
  );
  return [failing, write].some(
    (node) => node && ts.forEachChild(node, (part) => part.pos >= view.node.end && hasEffects(part, checker)),
  );
}

/** Solid and its kin turn what stands in JSX into getters, which may run later or never. React does not. */
function isInLazyJsx(node: ts.Node, { program }: Context): boolean {
  if (!ts.findAncestor(node, (at) => ts.isJsxExpression(at) || ts.isJsxSpreadAttribute(at))) return false;
  const file = node.getSourceFile();
  const { jsx, jsxImportSource } = program.getCompilerOptions();
  const library = /@jsxImportSource\s+(\S+)/.exec(file.text)?.[1] ?? jsxImportSource;
  if (library !== undefined) return !/^(p?react|@emotion\/react)\b/.test(library);
  return (
    jsx === ts.JsxEmit.Preserve &&
    !importsOf(file).some((each) => /^.(p?react|next)\b/.test(each.moduleSpecifier.getText()))
  );
}
