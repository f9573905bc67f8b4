// Opens the projects that have something to plan, one at a time, and those that others use first.
import { setTimeout } from "node:timers/promises";
import type { ts } from "ts-morph";
import { type Drafts, editedTexts } from "../discover/drafts.js";
import { obstacleInText } from "../discover/limits.js";
import type { Loader } from "../discover/program.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { groupBy } from "../model/memo.js";
import { NO_PROJECT } from "../model/result.js";
import type { Context } from "../model/transform.js";
import { createContext } from "../plan/context.js";
import { mayHaveSites } from "../plan/sites.js";
import { type Baseline, createBaseline } from "../verify/baseline.js";
import type { Memory } from "./rejections.js";
import { allOf, type Dirty } from "./revisit.js";
import type { Run } from "./run.js";

/** A project while it is open. Each pass overwrites its state, so that nothing keeps an earlier checker alive. */
export interface Session {
  readonly run: Run;
  readonly project: Project;
  readonly loader: Loader;
  readonly contextWith: (texts: Texts) => Promise<Context>;
  readonly memory: Memory;
  context: Context;
  dirty: Dirty;
  /** The fast compiler takes the first one while the project loads. */
  baseline: Promise<Baseline>;
}

/** Each pass removes something, so this only bounds a transform that undoes another. */
const MAX_PASSES = 60;
/** A guess at the files whose baseline will be needed. It skips comments, imports and exports. */
const LIKELY_SITE =
  /^(?![ \t]*(\*|\/\/|import\b|export (type )?[*{]|(type )?\w+ as \w+,?$)).*(\bas (?!const\b)|\): (Promise<|Array<)?any\b|hasOwn)/m;

export function textsOf({ originals }: Run, drafts: Drafts): Texts {
  return new Map([...originals, ...editedTexts(drafts)]);
}

function upstreamFirst(projects: Iterable<Project>, { outlookOf, homes }: Workspace): Project[] {
  const wanted = new Set(projects);
  const order: Project[] = [];
  const visit = (project: Project | undefined): void => {
    if (!project || !wanted.delete(project)) return;
    const { sources, built } = outlookOf(project);
    for (const file of [...built.keys(), ...sources]) visit(homes.get(file));
    order.push(project);
  };
  for (const project of wanted) visit(project);
  return order;
}

/** Is told of the files that are likely to change and have errors already. */
type OnErrors = (project: Project, files: readonly string[]) => void;

/** Each call gives the session for the next pass, or nothing at the fixed point. */
export function createSessions(run: Run, onErrors: OnErrors): () => Promise<Session | undefined> {
  const filesOf = groupBy(run.homes.keys(), (file) => run.homes.get(file));
  const order = upstreamFirst(run.homes.values(), run.workspace);
  const passes = new Map<Project, number>();
  let session: Session | undefined;
  return async () => {
    for (;;) {
      if (session?.dirty.scopes.size) {
        const { project } = session;
        const count = (passes.get(project) ?? 0) + 1;
        passes.set(project, count);
        const place = order.length > 1 ? `${order.indexOf(project) + 1}/${order.length} ` : "";
        run.progress(`${place}${project.name}: pass ${count}`);
        if (count <= MAX_PASSES) return session;
        run.warn(`${project.name} was still changing after ${MAX_PASSES} passes. Another run may fix more.`);
      }
      session = undefined;
      const project = order.find((each) => filesOf.get(each)?.some((file) => run.pending.has(file)));
      if (!project) return undefined;
      const files = (filesOf.get(project) ?? []).filter((file) => run.pending.delete(file));
      const hasWork = files.some((file) =>
        mayHaveSites(file, run.drafts.get(file)?.text ?? "", run.transforms),
      );
      if (hasWork) session = await open(run, project, files, onErrors);
    }
  };
}

/** Milliseconds. */
const [WHILE_NATIVE_STARTS, WHILE_REQUEST_LEAVES] = [200, 20];

/** Lets a request go out before long work takes this thread. */
function untilSent(answer: Promise<unknown>, milliseconds: number): Promise<unknown> {
  return Promise.race([answer, setTimeout(milliseconds)]);
}

async function open(
  run: Run,
  project: Project,
  files: readonly string[],
  onErrors: OnErrors,
): Promise<Session> {
  const { compilers, workspace, drafts } = run;
  const { pool } = compilers;
  run.progress(`${project.name}: loading`);
  const texts = textsOf(run, drafts);
  const inputs = await compilers.inputsOf(project, texts);
  const likely = files.filter((file) => LIKELY_SITE.test(drafts.get(file)?.text ?? ""));
  // Both other compilers load while this thread plans.
  if (pool.needsOwn(project)) pool.warmOwn(project, inputs);
  const opened = pool.fast(project, inputs, () => Promise.resolve());
  await untilSent(opened, WHILE_NATIVE_STARTS);
  const loader = run.loaderFor(project);
  loader.load(inputs);
  await opened;
  const first = createBaseline(compilers.checkFor(project, "fast"), texts, pool.isNative);
  const baseline = first.prepare(likely).then((faulty) => {
    onErrors(project, faulty);
    return first;
  });
  await untilSent(baseline, WHILE_REQUEST_LEAVES);

  const contextWith = async (wanted: Texts): Promise<Context> =>
    createContext(loader.load(await compilers.inputsOf(project, wanted)), project, run, workspace);
  const context = await contextWith(texts);
  const dirty = allOf(editableFiles(run, files, context));
  const memory = { rejections: new Map(), retries: new Map() };
  return { run, project, loader, contextWith, memory, context, dirty, baseline };
}

function editableFiles(
  { drafts, skipped, workspace }: Run,
  names: readonly string[],
  { program }: Context,
): ts.SourceFile[] {
  return names.flatMap((name) => {
    const file = program.getSourceFile(name);
    const obstacle = file ? obstacleInText(file, program) : NO_PROJECT;
    if (!obstacle && drafts.has(name)) workspace.withinLimits.add(name);
    if (!obstacle) return file && drafts.has(name) ? [file] : [];
    if (drafts.delete(name)) skipped.set(name, obstacle);
    return [];
  });
}
