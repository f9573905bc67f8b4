// Traces a new error back to the candidates that may have caused it.
import { ts } from "ts-morph";
import { readText } from "../discover/encoding.js";
import { addsLines, firstIndex, origin, type Rewrite } from "../model/edit.js";
import { append } from "../model/memo.js";
import type { OwnedEdit } from "../render/render.js";
import { isFunctionValue, mentions, nodeAt } from "../syntax/nodes.js";
import { statementOf, unitOf } from "../syntax/statements.js";
import { carrierOf } from "../types/flow.js";
import { dependentsIn } from "../types/modules.js";
import { type Candidate, editedFiles, inState, sourceFile, type Batch } from "./candidates.js";
import { changesBy } from "./spoilers.js";
import type { Diagnostic } from "./verifier.js";

export interface Blame {
  /** The same from round to round. */
  readonly id: string;
  readonly suspects: readonly Candidate[];
  /** Candidates in the same statement. The error may be hiding one of theirs, so they are not cleared yet. */
  readonly bystanders: readonly Candidate[];
  /** Each suspect is guilty by itself, because the error is in code that all of them asked for. */
  readonly isJoint?: boolean;
}

interface Mark {
  readonly position: number;
  readonly candidate: Candidate;
}

/** After this many sites near an error were rejected in vain, every fix that can reach it is a suspect. */
const NEAR_TRIES = 2;

/** The nodes within which an error is taken to belong to the fixes there. */
function isScope(node: ts.Node): boolean {
  return (
    ts.isStatement(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isImportSpecifier(node) ||
    ts.isJsxAttribute(node) ||
    ts.isFunctionLike(node)
  );
}

export function createBlamer(
  batch: Batch,
  rewrites: ReadonlyMap<string, Rewrite<OwnedEdit>>,
): (error: Diagnostic) => Blame {
  const applied = inState(batch, "trying", "accepted");
  const byFix = new Map(applied.map((candidate) => [candidate.fix, candidate]));
  const index = new Map<string, Mark[]>();
  for (const candidate of applied)
    for (const node of [...candidate.reach.marks, ...candidate.reach.echoes])
      append(index, node.getSourceFile().fileName, { position: node.end - 1, candidate });
  for (const marks of index.values()) marks.sort((a, b) => a.position - b.position);
  const within = (file: string, start: number, end: number): Candidate[] => {
    const marks = index.get(file) ?? [];
    const found = marks.slice(
      firstIndex(marks, ({ position }) => position >= start),
      firstIndex(marks, ({ position }) => position >= end),
    );
    return [...new Set(found.map(({ candidate }) => candidate))];
  };
  const units = new Map<ts.Node, Candidate[]>();

  return ({ file, start, code }) => {
    const isFresh = ({ state, files }: Candidate): boolean => state === "trying" && files.includes(file);
    const { position, edit } = origin(rewrites.get(file)?.placed ?? [], start);
    const id = `${file} ${code} ${position}`;
    const owners = (edit?.owners ?? []).flatMap((fix) => byFix.get(fix) ?? []);
    if (edit && addsLines(edit) && owners.length > 0)
      return { id, suspects: owners, bystanders: [], isJoint: true };
    const source = batch.context.program.getSourceFile(file);
    const node = source && nodeAt(source, position);
    const unit = node && unitOf(node);
    const statement = node && (statementOf(node) ?? unit);
    const bystanders = statement ? within(file, statement.pos, statement.end) : [];
    // The likeliest cause from afar: a fix that may change a name which this unit uses, and is not cleared here.
    const named = (): Candidate[] => {
      const isUsed = (name: string): boolean => unit !== undefined && mentions(unit, name).length > 0;
      const all = visibleFrom(file, applied, batch).filter((each) =>
        changesBy(each).some(({ name }) => isUsed(name)),
      );
      return all.some(isFresh) ? all.filter(isFresh) : all.filter(({ files }) => !files.includes(file));
    };
    if (new Set(batch.blamed.get(id)?.map(({ site }) => site)).size >= NEAR_TRIES) {
      const all = visibleFrom(file, applied, batch).filter(
        (each) => leaks(each) || editedFiles(each).has(file),
      );
      // The first time, those that were cleared are doubted again: they were cleared while this error stood.
      const suspects = batch.stubborn.has(id) && all.some(isFresh) ? all.filter(isFresh) : all;
      batch.stubborn.add(id);
      const tiers = [bystanders.filter(isFresh), named(), suspects];
      return { id, suspects: tiers.find(({ length }) => length > 0) ?? [], bystanders: [] };
    }

    const inUnit = unit ? (units.get(unit) ?? within(file, unit.pos, unit.end)) : [];
    if (unit) units.set(unit, inUnit);
    // The fixes nearest to the error, of those not yet cleared; then of those that were.
    for (const isWanted of [isFresh, (): boolean => true])
      for (let at = node; at && inUnit.some(isWanted); at = at.parent) {
        const suspects =
          isScope(at) || at === unit ? within(file, at.pos, headEnd(at, position)).filter(isWanted) : [];
        const all = at === unit && suspects.length === 0 ? inUnit.filter(isWanted) : suspects;
        if (all.length === 0) continue;
        const upstream = [...callsAround(at), ...argumentsAhead(at)]
          .flatMap(({ pos, end }) => within(file, pos, end))
          .filter(isWanted);
        return { id, suspects: [...new Set([...upstream, ...all])], bystanders };
      }
    const suspects = named();
    return {
      id,
      suspects: suspects.length > 0 ? suspects : farSuspects(file, applied, isFresh, batch),
      bystanders,
    };
  };
}

/** The callees and earlier arguments that give the callbacks around a node their parameter types. */
function callsAround(node: ts.Node): ts.ReadonlyTextRange[] {
  const callback = ts.findAncestor(node, (at) => isFunctionValue(at) && ts.isCallExpression(at.parent));
  return callback ? [{ pos: callback.parent.pos, end: callback.pos }, ...callsAround(callback.parent)] : [];
}

/** The arguments from which a generic call may infer what it wants of the literal that has this member. */
function argumentsAhead(member: ts.Node): ts.ReadonlyTextRange[] {
  const literal = ts.isPropertyAssignment(member) ? carrierOf(member.parent) : undefined;
  return literal && ts.isCallOrNewExpression(literal.parent) && literal.parent.arguments
    ? [{ pos: literal.parent.arguments.pos, end: literal.pos }]
    : [];
}

/** An error in the condition of an `if` or a loop is not caused by its body. */
function headEnd(node: ts.Node, position: number): number {
  const body = ts.isIfStatement(node)
    ? node.thenStatement
    : ts.isIterationStatement(node, false)
      ? node.statement
      : undefined;
  return body && position < body.pos ? body.pos : node.end;
}

function visibleFrom(file: string, applied: readonly Candidate[], batch: Batch): Candidate[] {
  const target = batch.context.program.getSourceFile(file);
  const isSeen = (edited: string): boolean =>
    !target || dependentsIn(sourceFile(batch, edited), batch.context).has(target);
  return applied.filter((candidate) => [...editedFiles(candidate)].some(isSeen));
}

function leaks({ retyped, reach }: Candidate): boolean {
  return retyped.length > 0 || reach.surfaces.length > 0;
}

/** No fix is in sight of the error, so a type must have carried it there. */
function farSuspects(
  file: string,
  applied: readonly Candidate[],
  isFresh: (candidate: Candidate) => boolean,
  batch: Batch,
): readonly Candidate[] {
  const visible = visibleFrom(file, applied, batch);
  const leaking = visible.filter(leaks);
  const untested = leaking.filter(({ retyped, files }) => retyped.length > 0 && !files.includes(file));
  const text = batch.context.program.getSourceFile(file)?.text ?? readText(file) ?? "";
  const named = untested.filter(({ retyped }) => retyped.some(({ name }) => text.includes(name)));
  const tiers = [
    leaking.filter(isFresh),
    visible.filter((each) => isFresh(each) && each.files.length === 1),
    named,
    untested,
    leaking,
    visible,
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}
