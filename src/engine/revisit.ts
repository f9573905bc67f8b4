// Works out which sites a pass may have opened up, so that the next pass looks at those alone.
import { ts } from "ts-morph";
import { namesClearedBy } from "../guards/evidence/project-index.js";
import { isRemovable } from "../guards/evidence/strays.js";
import { destination } from "../model/edit.js";
import type { Context, Site } from "../model/transform.js";
import { isAnyReturn } from "../syntax/annotations.js";
import {
  collect,
  enclosingFunction,
  hasBody,
  holder,
  holds,
  isAnyKeyword,
  isInGuard,
  isLexical,
  mentions,
  nodeAt,
} from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { callsOf } from "../types/callers.js";
import { has } from "../types/kinds.js";
import { unitsUsing } from "../types/retyped.js";
import { declarationOf } from "../types/symbols.js";
import {
  type Batch,
  type Candidate,
  inState,
  retypedBy,
  rewrites as rewritesOf,
} from "../verify/candidates.js";
import {
  findInnocent,
  keysOf,
  type Remembering,
  statementAround,
  type Surroundings,
  triedAsTheyStand,
} from "./rejections.js";

export interface Dirty extends Surroundings {
  /** The units and whole files whose sites are planned again. */
  readonly scopes: ReadonlySet<ts.Node>;
}

export function allOf(files: Iterable<ts.SourceFile>): Dirty {
  const scopes = new Set(files);
  return { scopes, touched: scopes, tried: new Set() };
}

/** `context` is that of the new program. Call it before the pass's edits go into the drafts. */
export function findDirty(batch: Batch, context: Context, session: Remembering): Dirty {
  const [accepted, rewrites] = [inState(batch, "accepted"), rewritesOf(batch)];
  const retyped = unitsUsing(accepted.flatMap(retypedBy), context);
  const [scopes, touched] = [new Set(retyped), new Set(retyped)];
  for (const unit of retyped) for (const each of takersOfAny(unit, context)) scopes.add(unitOf(each));
  const touch = (file: ts.SourceFile, position: number): void => {
    const node = nodeAt(file, position);
    scopes.add(unitOf(node));
    touched.add(statementAround(node));
  };
  for (const [name, { placed }] of rewrites) {
    const file = context.program.getSourceFile(name);
    if (!file) continue;
    // A cast hides uses, calls and evidence from all of its file, and any site there may want a new guard.
    scopes.add(file);
    for (const { to } of placed)
      for (const position of [to.start, Math.max(0, to.start - 1)]) touch(file, position);
  }
  const retried = [...findInnocent(batch, session), ...batch.displaced].map(({ site }) => site.node);
  const removed = accepted.flatMap(({ reach }) => reach.casts);
  const typed = accepted
    .flatMap(({ reach }) => reach.marks.filter(isAnyKeyword))
    .flatMap((mark) => ts.findAncestor(mark, isRemovable) ?? []);
  // What a cast or an `any` has held against a type kept guards from its values in other files too.
  for (const name of new Set(namesClearedBy([...removed, ...typed], batch.context, context)))
    for (const file of context.sources) if (mentions(file, name).length > 0) scopes.add(file);
  const freed = removed.flatMap((cast) => [
    ...calleeGiven(cast, batch.context),
    ...session.run.transforms.flatMap((each) => each.heldBackBy?.(cast, batch.context) ?? []),
  ]);
  const askers = accepted.flatMap((each) => askersOf(each, batch.context));
  for (const mark of [...accepted.flatMap(({ reach }) => reach.marks), ...retried, ...freed, ...askers]) {
    const { fileName } = mark.getSourceFile();
    const file = context.program.getSourceFile(fileName);
    const position =
      destination(rewrites.get(fileName)?.placed ?? [], mark.end - 1) ??
      destination(rewrites.get(fileName)?.placed ?? [], unitOf(mark).end - 1);
    if (file && position !== undefined) touch(file, position);
  }
  const tried = triedAsTheyStand(batch, accepted).map((each) => keysOf(each, session.run.drafts).key);
  return { scopes, touched, tried: new Set(tried) };
}

/** A function is judged by what its callers pass, and behind `as any` that could have been anything. */
function calleeGiven(cast: ts.AssertionExpression, { checker }: Context): ts.Node[] {
  const call = holder(cast);
  const callee = ts.isCallOrNewExpression(call) ? checker.getResolvedSignature(call)?.declaration : undefined;
  if (!callee || !hasBody(callee)) return [];
  // Any other cast may have failed the constraint of a new type parameter.
  return /\b(any|never)\b/.test(cast.type.getText()) || (callee.type && isAnyReturn(callee.type))
    ? [callee]
    : [];
}

/** A helper whose test is rewritten may now be read as a predicate, which frees the casts behind its calls. */
function askersOf({ site, fix }: Candidate, context: Context): readonly ts.Node[] {
  const helper = fix.grade === "types-only" ? undefined : enclosingFunction(site.node);
  const result = helper && context.checker.getSignatureFromDeclaration(helper)?.getReturnType();
  return result && has(result, ts.TypeFlags.Boolean) && !isInGuard(site.node) ? callsOf(helper, context) : [];
}

/** The functions with an `any` parameter that a unit names. What it passes them may have a real type now. */
function takersOfAny(unit: ts.Node, { checker }: Context): ts.Node[] {
  const isCalledOrPassed = (name: ts.Identifier): boolean => {
    const isOwn =
      ts.isPropertyAccessExpression(name.parent) && name.parent.expression.kind === ts.SyntaxKind.ThisKeyword;
    return ts.isCallOrNewExpression(isOwn ? name.parent.parent : name.parent) && (isOwn || isLexical(name));
  };
  return collect(unit, ts.isIdentifier)
    .filter(isCalledOrPassed)
    .flatMap((name) => {
      const declaration = declarationOf(name, checker);
      const isHolder =
        declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
      const taker = isHolder ? declaration.initializer : declaration;
      return taker && hasBody(taker) && taker.parameters.some((each) => holds(each, isAnyKeyword))
        ? taker
        : [];
    });
}

export function isDirty({ file, node }: Site, { scopes }: Dirty): boolean {
  return scopes.has(file) || scopes.has(unitOf(node));
}
