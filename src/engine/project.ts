// Migrates one project: passes to a fixed point, formatting, and a last check of the very text to be written.
import type { ts } from "ts-morph";
import { differences, overlayOf, type Texts } from "../discover/drafts.js";
import { NO_PROJECT, obstacleInText } from "../discover/limits.js";
import { relative } from "../discover/paths.js";
import { createLoader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import { withTodos } from "../format/todo.js";
import type { Context } from "../model/transform.js";
import { createContext } from "../plan/context.js";
import { dependentsOf } from "../types/modules.js";
import { openPanel, type Panel, type Setting } from "../verify/panel.js";
import { UnexplainedError } from "../verify/settle.js";
import type { Diagnostic } from "../verify/verifier.js";
import { reasonsIn } from "./ledger.js";
import { type PassResult, runPass, type Session } from "./pass.js";
import { allOf } from "./revisit.js";
import type { Choices, Run, Work } from "./run.js";

/** Each pass removes something, so this only bounds a transform that undoes another. */
const MAX_PASSES = 40;
/** A guess at the files whose baseline will be needed. It skips comments, imports and exports. */
const MAY_HAVE_SITE =
  /^(?![ \t]*(\*|\/\/|import\b|export (type )?[*{]|(type )?\w+ as \w+,?$)).*(\bas (?!const\b)|\): (Promise<|Array<)?any\b|hasOwn)/m;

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
  const { compilers, settled, workspace, loaders } = setting;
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
    const loader = loaders?.get(project) ?? createLoader(project, workspace.outlookOf(project));
    loaders?.set(project, loader);
    const contextWith = async (texts: Texts): Promise<Context> =>
      createContext(loader.load(await inputsWith(texts)), project, run, workspace.graph.mocked);
    const session: Session = {
      run,
      project,
      loader,
      contextWith,
      panel: baseline,
      verdicts: new Map(),
      isThorough,
    };
    // File by file, checking all dependents each time would take the square of the project's size.
    const mayShow = async (final: Texts): Promise<boolean> => {
      if (!loaders) return true;
      const declared = (texts: Texts): Promise<Texts> =>
        compilers.pool.use(project, "fast", texts, (verifier) => verifier.declare(texts, [...final.keys()]));
      const [before, after] = [await declared(inputs), await declared(await inputsWith(final))];
      return before.size < final.size || differences(before, after).length > 0;
    };
    return { work, texts: await migrateOpen(session, mayShow), objectors: panel.objectors };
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

/** Each pass overwrites it, so that no frame keeps an earlier checker alive. */
type Cursor = PassResult;

async function begin({ run, contextWith }: Session): Promise<Cursor> {
  const context = await contextWith(overlayOf(run.drafts, "text"));
  return { context, dirty: allOf(editableFiles(run, context)) };
}

/** Whether other files may be able to tell these texts from the old ones. */
type MayShow = (final: Texts) => Promise<boolean>;

async function migrateOpen(session: Session, mayShow: MayShow): Promise<Texts> {
  const { run, project } = session;
  const cursor = await begin(session);
  await converge(session, cursor);
  run.progress(`${project.name}: last check`);
  return finish(cursor.context, await session.panel, run, mayShow);
}

async function converge(session: Session, cursor: Cursor): Promise<void> {
  const { run, project } = session;
  for (let pass = 1; cursor.dirty.scopes.size > 0 && pass <= MAX_PASSES; pass++) {
    run.progress(`${project.name}: pass ${pass}`);
    Object.assign(cursor, await runPass(session, cursor.context, cursor.dirty, run.transforms));
  }
  if (cursor.dirty.scopes.size > 0)
    run.warn(`${project.name} was still changing after ${MAX_PASSES} passes. Another run may fix more.`);
}

/** The text to write, for each file that differs from the disk. */
async function finalTexts({ program }: Context, run: Run): Promise<Map<string, string>> {
  const final = new Map<string, string>();
  for (const [name, { original, text }] of run.drafts) {
    const formatted = text === original ? text : await run.format(name, original, text);
    const file = run.todo ? program.getSourceFile(name) : undefined;
    // Comments go in after formatting, which could move a cast away from its line.
    const result = file ? withTodos(name, formatted, reasonsIn(file, run.ledger, run.drafts)) : formatted;
    if (result !== original) final.set(name, result);
  }
  return final;
}

async function finish(context: Context, { first, own }: Panel, run: Run, mayShow: MayShow): Promise<Texts> {
  const final = await finalTexts(context, run);
  const changed = [...final.keys()].flatMap((file) => context.program.getSourceFile(file) ?? []);
  const affected = (await mayShow(final)) ? dependentsOf(changed, context) : changed;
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
  for (const file of failing) {
    const draft = run.drafts.get(file);
    if (draft && draft.text !== draft.original) final.set(file, draft.text);
    else final.delete(file);
  }
  const [error] = await check([...failing]);
  if (error)
    throw new UnexplainedError(`${relative(run.root, error.file)}: TS${error.code} ${error.message}`);
  return final;
}
