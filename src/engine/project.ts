// Migrates one project: passes to a fixed point, formatting, and a last check of the very text to be written.
import { ts } from "ts-morph";
import { isInserted, overlayOf, type Texts } from "../discover/drafts.js";
import { NO_PROJECT, obstacleInText } from "../discover/limits.js";
import { relative } from "../discover/paths.js";
import { createLoader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import { shareGuards } from "../guards/share.js";
import type { Context } from "../model/transform.js";
import { createContext } from "../plan/context.js";
import { dependentsOf } from "../types/modules.js";
import { openPanel, type Panel, type Setting } from "../verify/panel.js";
import { UnexplainedError } from "../verify/settle.js";
import type { Diagnostic } from "../verify/verifier.js";
import { type PassResult, runPass, type Session } from "./pass.js";
import type { Dirty } from "./revisit.js";
import type { Choices, Run, Work } from "./run.js";

/** Each pass removes something, so this only bounds a transform that undoes another. */
const MAX_PASSES = 40;
const MAY_HAVE_SITE = /\bas\s+(?!const\b)[^\n;]*[;,)\]}\n]|:\s*(Promise<|Array<)?any\b|hasOwn/;

export interface ProjectResult {
  readonly work: Work;
  /** The text to write, for each file that differs from the disk. */
  readonly texts: Texts;
  readonly objectors: ReadonlySet<string>;
}

/** Goes on from `start`, which it leaves as it is. */
export async function migrateProject(
  project: Project,
  start: Work,
  choices: Choices,
  setting: Setting,
): Promise<ProjectResult> {
  await setting.compilers.pool.keep(project);
  try {
    return await attempt(project, start, choices, setting, setting.watched.size > 0);
  } catch (error) {
    if (!(error instanceof UnexplainedError) || setting.watched.size > 0) throw error;
    // A type changed where no fix said that it would. Start again, and check all dependents in every pass.
    return attempt(project, start, choices, setting, true);
  }
}

async function attempt(
  project: Project,
  start: Work,
  choices: Choices,
  setting: Setting,
  isThorough: boolean,
): Promise<ProjectResult> {
  const work = {
    drafts: new Map(start.drafts),
    ledger: structuredClone(start.ledger),
    skipped: new Map(start.skipped),
  };
  const run: Run = { ...choices, ...work, policy: { ...choices, mayEdit: (file) => work.drafts.has(file) } };
  const { compilers, settled, workspace } = setting;
  const inputsWith = (texts: Texts): Promise<Texts> =>
    compilers.inputsOf(project, (file) => texts.get(file) ?? settled.get(file));
  run.progress(`${project.name}: loading`);
  const inputs = await inputsWith(overlayOf(work.drafts, "text"));
  const panel = openPanel(project, overlayOf(work.drafts, "original"), setting);
  const likely = [...work.drafts].filter(([, { text }]) => MAY_HAVE_SITE.test(text)).map(([file]) => file);
  await compilers.pool.use(project, "fast", inputs, () => Promise.resolve());
  const baseline = panel.first.prepare(likely).then(() => panel);
  // Let the request go out before planning takes this thread.
  await Promise.race([baseline, new Promise((resolve) => setTimeout(resolve, 20))]);
  try {
    const loader = createLoader(project, workspace.outlookOf(project));
    const contextWith = async (texts: Texts): Promise<Context> =>
      createContext(loader.load(await inputsWith(texts)), project, run.assert);
    const session: Session = { run, project, loader, contextWith, panel: baseline, isThorough };
    return { work, texts: await migrateOpen(session), objectors: panel.objectors };
  } finally {
    await baseline.catch(() => undefined);
  }
}

function editableFiles({ drafts, skipped }: Work, { program }: Context): Set<ts.SourceFile> {
  const files = new Set<ts.SourceFile>();
  for (const name of drafts.keys()) {
    const file = program.getSourceFile(name);
    const obstacle = file ? obstacleInText(file, program) : NO_PROJECT;
    if (file && !obstacle) files.add(file);
    if (!obstacle) continue;
    drafts.delete(name);
    skipped.set(name, obstacle);
  }
  return files;
}

async function migrateOpen(session: Session): Promise<Texts> {
  const { run, project } = session;
  let context = await session.contextWith(overlayOf(run.drafts, "text"));
  context = await converge(session, context, editableFiles(run, context));
  const isGenerated = (node: ts.Node): boolean =>
    isInserted(run.drafts, node.getSourceFile().fileName, node.getStart());
  const hosts = context.sources.filter(
    (file) => run.drafts.get(file.fileName)?.history.length && file.statements.some(isGenerated),
  );
  // Moving a guard settles no site, so that pass writes to a ledger of its own.
  const shared = await runPass({ ...session, run: { ...run, ledger: new Map() } }, context, new Set(hosts), [
    shareGuards(isGenerated),
  ]);
  context = await converge(session, shared.context, shared.dirty);
  run.progress(`${project.name}: last check`);
  return finish(context, await session.panel, run);
}

async function converge(session: Session, start: Context, files: Dirty): Promise<Context> {
  const { run, project } = session;
  const { name } = project;
  let state: PassResult = { context: start, dirty: files };
  for (let pass = 1; state.dirty.size > 0 && pass <= MAX_PASSES; pass++) {
    run.progress(`${name}: pass ${pass}`);
    state = await runPass(session, state.context, state.dirty, run.transforms);
  }
  if (state.dirty.size > 0)
    run.warn(`${name} was still changing after ${MAX_PASSES} passes. Another run may fix more.`);
  return state.context;
}

async function finish(context: Context, { first, own }: Panel, run: Run): Promise<Texts> {
  const changed = [...run.drafts].filter(([, draft]) => draft.text !== draft.original);
  const final = new Map<string, string>();
  for (const [file, draft] of changed) final.set(file, await run.format(file, draft.original, draft.text));
  const affected = dependentsOf(
    changed.flatMap(([file]) => context.program.getSourceFile(file) ?? []),
    context,
  );
  const check = async (files: readonly string[]): Promise<Diagnostic[]> => {
    const texts = new Map([...overlayOf(run.drafts, "text"), ...final]);
    const errors: Diagnostic[] = [];
    for (const judge of [first, ...own]) errors.push(...(await judge.newErrors(texts, files)));
    return errors;
  };
  const failing = new Set(
    (await check([...affected].map(({ fileName }) => fileName))).map(({ file }) => file),
  );
  // Formatting can move code out from under a suppression comment.
  for (const [file, draft] of changed) if (failing.has(file)) final.set(file, draft.text);
  const [error] = await check([...failing]);
  if (error)
    throw new UnexplainedError(`${relative(run.root, error.file)}: TS${error.code} ${error.message}`);
  return final;
}
