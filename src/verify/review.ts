// A second opinion for a project whose compiler is not known. TypeScript 6 and 7 order unions differently, and
// so now and then infer differently. The planner's own checker gives it, on just the statements that a fix reaches.
import { ts } from "ts-morph";
import { destination } from "../model/edit.js";
import { append, groupBy } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { enclosingFunction, holder, isCast, isFunctionValue, nodeAt, uncast } from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { inferredAt } from "../types/flow.js";
import { has, involves } from "../types/kinds.js";
import type { Comparison } from "./audit.js";
import type { Attempt } from "./trial.js";

/** The third parameter is how editors check the visible part of a file. The compiler does not declare it. */
type CheckRegion = (file: ts.SourceFile, token: undefined, nodes: ts.Node[]) => readonly ts.Diagnostic[];

function errorsIn(region: ts.Node, { program }: Context): ts.Diagnostic[] {
  const check: CheckRegion = program.getSemanticDiagnostics.bind(program);
  const all = ts.isSourceFile(region) ? [] : check(region.getSourceFile(), undefined, [region]);
  return all.filter(({ start = -1 }) => region.pos <= start && start < region.end);
}

/** The statement around a mark. What a callback returns also decides the call that takes it. */
function regionOf(mark: ts.Node): ts.Node {
  const statement = ts.findAncestor(mark, (at) => ts.isStatement(at) || at === unitOf(mark)) ?? mark;
  const owner = ts.isReturnStatement(statement) ? enclosingFunction(statement) : undefined;
  return owner && isFunctionValue(owner) && !owner.type && ts.isCallExpression(holder(owner))
    ? regionOf(owner)
    : statement;
}

function counterpartOf(region: ts.Node, { after, rewrites }: Comparison): ts.Node | undefined {
  const { fileName } = region.getSourceFile();
  const file = after.program.getSourceFile(fileName);
  const placed = rewrites.get(fileName)?.placed ?? [];
  const position = destination(placed, region.getStart()) ?? destination(placed, region.end - 1);
  return file && position !== undefined
    ? ts.findAncestor(nodeAt(file, position), ({ kind }) => kind === region.kind)
    : undefined;
}

/** Only inference from a union is at stake, and that happens at the arguments of a generic call. */
function isAtStake(mark: ts.Node, { checker }: Context): boolean {
  const region = regionOf(mark);
  const isInferredFrom = (at: ts.Node): boolean =>
    ts.isCallOrNewExpression(at.parent) &&
    at.parent.expression !== at &&
    inferredAt(at.parent, checker) !== undefined;
  const isUnion = (type: ts.Type): boolean => type.isUnion() && !has(type, ts.TypeFlags.Boolean);
  if (isCast(mark) && !involves(checker.getTypeAtLocation(uncast(mark)), isUnion, checker)) return false;
  return ts.findAncestor(mark, (at) => (at === region ? "quit" : isInferredFrom(at))) !== undefined;
}

/** The attempts that reach a region with a new error, each with that error. */
export function review(attempts: readonly Attempt[], comparison: Comparison): Map<Attempt, string> {
  const byRegion = new Map<ts.Node, Attempt[]>();
  for (const attempt of attempts)
    for (const region of new Set(
      attempt.reach.marks.filter((mark) => isAtStake(mark, comparison.before)).map(regionOf),
    ))
      append(byRegion, region, attempt);
  const objections = new Map<Attempt, string>();
  for (const [region, some] of byRegion) {
    const next = counterpartOf(region, comparison);
    const errors = next ? errorsIn(next, comparison.after) : [];
    const known = groupBy(errors.length > 0 ? errorsIn(region, comparison.before) : [], ({ code }) => code);
    const added = errors.find(({ code }) => !known.get(code)?.pop());
    if (!added) continue;
    const [message] = ts.flattenDiagnosticMessageText(added.messageText, "\n").split("\n");
    for (const attempt of some) objections.set(attempt, `In TypeScript 6, TS${added.code}: ${message}`);
  }
  return objections;
}
