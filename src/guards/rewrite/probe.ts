// Rewrites a read that copes with `undefined` into a test that never throws, and keeps the comparison.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import { left, mergeNeeds, type Needs, type Refusal } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import {
  edit,
  indentOf,
  replace,
  replaceExpression,
  standsAlone,
  wrapExpression,
} from "../../syntax/edits.js";
import { accessOn, isAccess, isCondition, keyOf } from "../../syntax/evaluation.js";
import { endsLine, startsLine } from "../../syntax/lines.js";
import { asNot, collect, holder, isBinary, isInGuard, wrapped } from "../../syntax/nodes.js";
import { atLeast, type Code, Precedence } from "../../syntax/precedence.js";
import { alwaysLeaves } from "../../syntax/statements.js";
import { ifStatement, memberAccess, styleOf } from "../../syntax/style.js";
import { has } from "../../types/kinds.js";
import { mayRunGetter } from "../evidence/evidence.js";
import { isOnPrimitives } from "../test/key.js";
import type { Narrowing } from "../test/narrowing.js";
import { atomsOf, joinCode, keyOnAnything, printTest } from "../test/test.js";
import type { ProbeLead } from "../uses/leads.js";
import { isOnlyAsked, type Probe, untypedUses, wholeChain } from "../uses/probe.js";
import { isOrderedByNumber } from "../uses/question.js";
import { valueOf, type View } from "../value.js";
import { findGuardNamed } from "./function.js";
import { conditionFor, isLong } from "./guard.js";
import { lossBy } from "./loss.js";
import { asNumber, bareRead, joinedDots, unknownReads } from "./reads.js";

/** What one lead becomes. */
export interface Rewritten extends Needs {
  readonly kind: "rewritten";
  readonly edits: readonly Edit[];
  /** The view whose cast or alias these edits have taken care of. */
  readonly settles?: View;
}

/** As in `this.context.options.jsx`. */
const MAX_STEPS = 3;

export function rewriteProbe(
  { use, probe, isWhole }: ProbeLead,
  narrowing: Narrowing,
  isInline: boolean,
  context: Context,
): Rewritten | Refusal {
  const { view, key = "" } = use;
  const subject = view.subject.getText();
  if (collect(view.subject, isAccess).length > MAX_STEPS)
    return left("reads-worse", "A long path would be spelled twice.");
  const file = view.node.getSourceFile();
  const style = styleOf(file);
  const member = memberAccess("value", key, style);
  const asked = probe.form === "question" ? probe.presence?.spell(member) : undefined;
  const asksIfThenable =
    /^typeof value\.then === .function.$/.test(asked ?? "") && isLong(narrowing) && !isInGuard(view.node);
  const rival = asksIfThenable && findGuardNamed(["isPromise", "isPromiseLike"], view.node, context);
  if (rival) return left("reads-worse", `A new guard would all but repeat \`${rival}\`.`);
  // Its guard does not narrow, so it serves only a value that has no other cast.
  const isThenable = asksIfThenable && !isInline && valueOf(view.cast.node, context).views.length === 1;
  const wanted =
    asked && (narrowing.target ? isWhole : isThenable)
      ? { text: asked, name: isThenable ? "isThenable" : undefined }
      : undefined;
  const inner =
    probe.form === "question" && !probe.whenMissing ? testAlong(probe, view, narrowing, context) : undefined;
  const isAside = probe.form !== "question" || inner !== undefined || isInAlternative(probe.node);
  const wish = { isInline, isAside };
  const whole =
    wanted && conditionFor(narrowing, view.cast.operand, context, { ...wish, comparison: wanted });
  // The guard's name may be taken by the bare test, which the comparison can follow.
  const condition =
    whole || (isThenable ? undefined : conditionFor(narrowing, view.cast.operand, context, wish));
  if (!condition) return left("cannot-name-type");
  const isUnknown = narrowing.isSubtype === true && !narrowing.target;
  const loss = isUnknown ? lossBy(use, condition, whole !== undefined, context) : undefined;
  if (loss) return left("reads-worse", loss);
  const done = (edits: Edit[]): Rewritten => ({
    kind: "rewritten",
    edits,
    settles: view,
    ...condition.needs,
  });
  const read = [
    ...(isUnknown ? unknownReads(probe, use, context) : bareRead(view)),
    ...joinedDots(probe, view),
  ];
  const ahead = (node: ts.Expression, operator: "&&" | "||", isTest: boolean, ...more: Code[]): Edit[] => {
    const guard = operator === "&&" ? condition.passes(subject, isTest) : condition.fails(subject);
    const { text, precedence } = joinCode(operator, [
      guard,
      ...more,
      { text: "", precedence: Precedence.member },
    ]);
    const other = operator === "&&" ? ts.SyntaxKind.BarBarToken : ts.SyntaxKind.AmpersandAmpersandToken;
    const [open, close] = isBinary(node, other) ? ["(", ")"] : ["", ""];
    return [...wrapExpression(node, likeItsChain(text, node) + open, close, precedence), ...read];
  };
  const opening = (): string => `${atLeast(condition.passes(subject, true), Precedence.or)} ? `;
  const choose = (
    node: ts.Expression,
    after: string,
    precedence: number = Precedence.conditional,
  ): Edit[] => [...wrapExpression(node, opening(), after, precedence), ...read];

  const isOpen = has(view.cast.source, ts.TypeFlags.Unknown | ts.TypeFlags.Any);
  if (probe.form === "question") {
    const { node, whenMissing } = probe;
    const isTest = isCondition(node);
    if (whole)
      return done(
        replaceExpression(node, whenMissing ? condition.fails(subject) : condition.passes(subject, isTest)),
      );
    const sought = isUnknown && probe.seeks && !whenMissing ? accessOn(view.node) : undefined;
    if (sought && probe.seeks && !mayRunGetter(sought, context)) {
      const test = printTest({ kind: "typeof", name: probe.seeks }, memberAccess(subject, key, style), style);
      const dot = accessOn(sought)?.questionDotToken;
      return done([...ahead(node, "&&", isTest, test), ...(dot ? [replace(dot, ".")] : [])]);
    }
    if (inner) {
      const edits = [...ahead(node, "&&", isTest, inner.test), ...inner.edits];
      return { ...done(edits), ...mergeNeeds(condition.needs, inner.needs) };
    }
    if (!whenMissing) return done(ahead(node, "&&", isTest));
    if (asNot(holder(node))) return left("reads-worse", "It would be a double negative.");
    if (condition.namesType || (condition.isNamed && isOpen)) return done(ahead(node, "||", true));
    if (asNot(holder(probe.read))) return done(ahead(probe.read, "&&", true));
    // `!("a" in x) || x.a !== 1` is harder to read than the cast, except where it turns other members away.
    return !narrowing.isSubtype && turnsAway(node) ? done(ahead(node, "||", true)) : left("reads-worse");
  }
  // `in` gives an undeclared member the type `unknown`, which is good for a question and nothing else.
  const isUndeclared =
    narrowing.isSubtype && !condition.namesType && atomsOf(narrowing.test).some(({ kind }) => kind === "key");
  if (isUndeclared && !(condition.isNamed && isOnlyAsked(probe, context))) return left("reads-worse");
  // So does a helper that names no type, only to fetch one member of a value whose type is known.
  if (/^(value|default)$/.test(probe.form) && condition.isNamed && !condition.namesType && !isOpen)
    return left("reads-worse");
  if (probe.form !== "statement" && condition.passes(subject, true).precedence === Precedence.or)
    return left("reads-worse", "It would take a choice of tests to fetch one member.");
  const converted = (isUndeclared ? untypedUses(probe, context) : [])
    .filter((each) => ts.isIdentifier(each) && isOrderedByNumber(each, context.checker))
    .flatMap(asNumber);
  if (probe.form === "pattern") {
    const { name, initializer, parent: pattern } = probe.node;
    const taken = wrapped(view.node);
    // The default stays in its pattern, since it also stands in for a member that is there and `undefined`.
    if (initializer) return done([replace(taken, `${opening()}${subject} : {}`), ...converted]);
    return done([
      replace(pattern, name.getText()),
      replace(taken, `${opening()}${memberAccess(subject, key, style)} : undefined`),
      ...converted,
    ]);
  }
  if (probe.form === "statement") {
    const { node } = probe;
    if (!standsAlone(node) || node.getText().includes("\n")) return left("reads-worse");
    // Behind the guard, the value is there.
    const rest = file.text.slice(wrapped(view.node).end, probe.read.end).replace(/^\?(\.(?=\[))?/, "");
    const lines = ifStatement(condition.passes(subject, true).text, subject + rest, indentOf(node), style);
    const isGuarded = file.text.charAt(node.getStart() - 1) === ";" && style.semicolon === "";
    return done([edit(node, { start: node.getStart() - Number(isGuarded), end: node.end }, lines.trim())]);
  }
  if (probe.form === "and" && isShownAsItIs(probe.node)) return done(ahead(probe.read, "&&", true));
  if (probe.form === "and" && probe.node.getText().includes("\n"))
    return left("reads-worse", "A conditional would wrap a chain of several lines.");
  if (probe.form === "value" && isAsserted(probe.node))
    return left("reads-worse", "A test would assert on a conditional.");
  if (probe.form === "value" || probe.form === "and")
    return done([...choose(probe.node, " : undefined"), ...converted]);
  const { node } = probe;
  if (isWhole)
    return done([
      ...(node.left === wrapped(probe.read)
        ? choose(wholeChain(node), "")
        : choose(wrapped(probe.read), "", Precedence.member)),
      edit(node, { start: node.left.end, end: node.right.getStart() }, " : "),
    ]);
  if (probe.form === "or") return done(ahead(probe.read, "&&", true));
  // A default that is this short can stand twice.
  const fallback = node.right.getText();
  if (node.left !== wrapped(probe.read) || wholeChain(node) !== node || !SHORT_DEFAULT.test(fallback))
    return narrowing.target && (condition.isNamed || atomsOf(narrowing.test).length === 1)
      ? done(choose(probe.read, " : undefined"))
      : left("reads-worse");
  return done([...wrapExpression(node, `${opening()}(`, `) : ${fallback}`, Precedence.conditional), ...read]);
}

/** `terms` end in an operator. They get a line of their own where each term of the chain has one. */
function likeItsChain(terms: string, node: ts.Expression): string {
  const slot = wrapped(node);
  const { text } = node.getSourceFile();
  const after = text.slice(slot.end);
  const operator = terms.trimEnd().slice(-2);
  const isFollowed = after.trimStart().startsWith(operator) && endsLine(text, slot.end + 1 + operator.length);
  const isLast = text.endsWith(operator, slot.pos) && !/^ *(&&|\|\|)/.test(after);
  return startsLine(text, slot.getStart()) && (isFollowed || isLast)
    ? `${terms.trimEnd()}\n${indentOf(slot)}`
    : terms;
}

const SHORT_DEFAULT = /^(null|true|false|-?\d|\[\]|\{\}|""|'')$/;

/** A child of a fragment or of the platform's own element, which shows `false` as it shows `undefined`: not at all. */
function isShownAsItIs(node: ts.Expression): boolean {
  const slot = holder(node);
  const element = ts.isJsxExpression(slot) ? slot.parent : slot;
  if (!ts.isJsxElement(element)) return ts.isJsxFragment(element);
  const { tagName, attributes } = element.openingElement;
  // These take their child as text, or must have none.
  const takesText =
    /^(textarea|title|style|script)$/.test(tagName.getText()) || /innerHTML/i.test(attributes.getText());
  return /^[a-z][\w-]*$/.test(tagName.getText()) && !takesText;
}

/** Whether it is one of the reasons for which an `if` leaves. */
function turnsAway(question: ts.Expression): boolean {
  const parent = holder(question);
  if (ts.isBinaryExpression(parent)) return isAlternative(question) && turnsAway(parent);
  return ts.isIfStatement(parent) && alwaysLeaves(parent.thenStatement);
}

function isAlternative(question: ts.Expression): boolean {
  return isBinary(holder(question), ts.SyntaxKind.BarBarToken);
}

/** By itself or as one of its terms. Spelled out in each alternative, a long test would bury them. */
function isInAlternative(question: ts.Expression): boolean {
  const parent = holder(question);
  return ts.isBinaryExpression(parent) && isBinary(parent, ts.SyntaxKind.AmpersandAmpersandToken)
    ? isInAlternative(parent)
    : isAlternative(question);
}

/** `in` makes `error.response` an `unknown`, so a read that goes on to `?.status` takes a second test like the first. */
function testAlong(
  { read, node: question }: Probe,
  { node, subject, cast }: View,
  narrowing: Narrowing,
  context: Context,
): { test: Code; edits: Edit[]; needs: Needs } | undefined {
  const first = accessOn(node);
  if (!first || !ts.isPropertyAccessExpression(read) || read.expression !== first) return undefined;
  if (!narrowing.isSubtype || narrowing.target || !read.questionDotToken) return undefined;
  const [outer = "", key] = [keyOf(first), read.name.text];
  if (isOnPrimitives(key, context) || mayRunGetter(first, context)) return undefined;
  const condition = conditionFor({ ...narrowing, test: keyOnAnything(key) }, cast.operand, context, {
    isAside: true,
  });
  // A second comparison may have been joined to the first.
  const dots = collect(question, ts.isPropertyAccessExpression)
    .filter((each) => each.getText() === read.getText())
    .flatMap(({ questionDotToken }) => questionDotToken ?? []);
  const member = memberAccess(subject.getText(), outer, styleOf(node.getSourceFile()));
  return (
    condition && {
      test: condition.passes(member),
      edits: dots.map((dot) => replace(dot, ".")),
      needs: condition.needs,
    }
  );
}

function isAsserted(value: ts.Expression): boolean {
  const call = holder(value);
  return ts.isCallExpression(call) && /^(expect|assert)\b/.test(call.expression.getText());
}
