// The last word on projects with components, whose templates no compiler of ours sees.
import { ts } from "ts-morph";
import type { Checker } from "../discover/components/checkers.js";
import { moduleFor } from "../discover/components/component.js";
import { changesOf, onDisk, originalPosition } from "../discover/drafts.js";
import { readText } from "../discover/encoding.js";
import { DECLARATION, real, relative } from "../discover/paths.js";
import { SOURCE } from "../discover/targets.js";
import { differences, type Texts } from "../discover/texts.js";
import { contains } from "../model/edit.js";
import { UserError } from "../model/error.js";
import { left } from "../model/fix.js";
import { groupBy, memo } from "../model/memo.js";
import type { Rejection } from "../plan/proposals.js";
import { type Complaint, runChecker } from "../verify/framework.js";
import type { LastCheck } from "./compiler-checks.js";
import type { Applied } from "./history.js";
import type { Version } from "./reached.js";
import type { Run } from "./run.js";

/** The complaints that the baseline does not have. Among those of one code, a new wording marks the new one. */
function surplus(before: readonly Complaint[], after: readonly Complaint[]): Complaint[] {
  const idOf = ({ path, code }: Complaint): string => `${path} ${code}`;
  const old = groupBy(before, idOf);
  return [...groupBy(after, idOf)].flatMap(([id, group]) => {
    const known = old.get(id) ?? [];
    if (group.length <= known.length) return [];
    const fresh = group.filter(({ message }) => !known.some((each) => each.message === message));
    return fresh.length > 0 ? fresh : group;
  });
}

/** One run of a checker is too dear to bisect with. So each complaint costs the nearest fixes that can have caused it. */
function suspectsFor({ path, line, column }: Complaint, texts: Texts, run: Run): readonly Applied[] {
  const { components, graph } = run.workspace;
  const file = moduleFor(path);
  const lines = ts.createSourceFile(file, texts.get(file) ?? "", ts.ScriptTarget.Latest).getLineStarts();
  const position = originalPosition(run.drafts, file, (lines[line] ?? Infinity) + column);
  const here = run.applied.filter(({ bases }) => bases.has(file));
  const needed = graph.neededBy([file]);
  const upstream = run.applied.filter((fix) => fix.file !== file && needed.has(fix.file));
  const text = components.get(file)?.text ?? "";
  const tiers = [
    here.filter((fix) => fix.file === file && contains(fix.statement, position)),
    here.filter((fix) => fix.file === file && contains(fix.unit, position)),
    here.filter(({ retyped }) => retyped.length > 0),
    upstream.filter(({ retyped }) => retyped.some((name) => text.includes(name))),
    here.filter(({ inferred, isInFunction }) => inferred.length > 0 || !isInFunction),
    upstream.filter(({ retyped }) => retyped.length > 0),
    here,
    upstream,
    run.applied,
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

/** A checker's last run. */
interface Verdict extends Version {
  readonly failing: readonly string[];
}

/** The files in which a checker can find something else than it did last time. */
function affected(last: Verdict, now: Version, { workspace }: Run): Set<string> {
  const changed = [
    ...now.applied.filter((fix) => !last.applied.includes(fix)),
    ...last.applied.filter((fix) => !now.applied.includes(fix)),
  ];
  const leaking = changed.filter((fix) => fix.retyped.length + fix.inferred.length > 0 || !fix.isInFunction);
  const homes = leaking.flatMap(({ bases }) => [...bases.keys()]);
  if (homes.some(workspace.graph.declaresGlobals)) return new Set(workspace.files);
  return new Set([...last.failing, ...differences(last.texts, now.texts), ...workspace.graph.usersOf(homes)]);
}

/** A file with a comment that has the checker pass over it. */
function muted(file: string, texts: Texts, { workspace, drafts }: Run): [path: string, text: string] {
  const component = workspace.components.get(file);
  const draft = drafts.get(file);
  const text = draft ? onDisk(file, draft, texts.get(file)).after : (component?.text ?? readText(file) ?? "");
  const at = component?.blocks[0]?.start ?? /^(#!.*\n)?/.exec(text)?.[0].length;
  return [real(component?.path ?? file), `${text.slice(0, at)}// @ts-nocheck\n${text.slice(at)}`];
}

/** `signal` ends the checkers that are still running. */
export function createFrameworkCheck(run: Run, signal: AbortSignal): LastCheck {
  const { checkers, components, outlookOf } = run.workspace;
  const baselineOf = memo((checker: Checker) => runChecker(checker, new Map(), new Map(), signal));
  const verdicts = new Map<Checker, Verdict>();
  const first = checkers.find(({ files }) => files.some((file) => run.drafts.has(file)));
  if (first) baselineOf(first).catch(() => undefined);

  const newComplaints = async (checker: Checker, all: Texts): Promise<Complaint[]> => {
    const { sources } = outlookOf(checker.project);
    const isRead = (file: string): boolean =>
      sources.has(file) && (components.get(file)?.framework ?? checker.framework) === checker.framework;
    const texts = new Map([...all].filter(([file]) => isRead(file)));
    const now = { texts, applied: run.applied };
    const last = verdicts.get(checker);
    if (texts.size === 0 || (last?.failing.length === 0 && differences(last.texts, texts).length === 0))
      return [];
    const wanted = last ? affected(last, now, run) : sources;
    const rest = [...sources].filter(
      (file) => !wanted.has(file) && SOURCE.test(file) && !DECLARATION.test(file),
    );
    const spared = new Map(rest.map((file) => muted(file, texts, run)));
    const changes = changesOf(run.drafts, texts, run.root).filter(({ path }) => !spared.has(path));
    run.progress(`${checker.project.name}: ${checker.name}`);
    const found = await runChecker(
      checker,
      new Map(changes.map(({ path, after }) => [path, after])),
      spared,
      signal,
    );
    const relevant = found.filter(({ path }) => !spared.has(path));
    const added = relevant.length > 0 ? surplus(await baselineOf(checker), relevant) : [];
    verdicts.set(checker, { ...now, failing: added.map(({ path }) => moduleFor(path)) });
    return added;
  };

  return async (texts) => {
    const refusals = new Map<Applied, Rejection>();
    for (const checker of checkers) {
      for (const complaint of await newComplaints(checker, texts)) {
        const detail = `${checker.name}, in ${relative(run.root, real(complaint.path))}: ${complaint.code}: ${complaint.message}`;
        const suspects = suspectsFor(complaint, texts, run);
        if (suspects.length === 0) throw new UserError(`The comments of --todo fail ${detail}`);
        for (const fix of suspects) refusals.set(fix, left("framework-rejected", detail));
      }
    }
    return refusals.size > 0 ? refusals : undefined;
  };
}
