// Migrates one project: passes to a fixed point, formatting, and a last check of the very text to be written.
import { ts } from "ts-morph";
import { type Draft, isInserted, overlayOf } from "../discover/drafts.js";
import { relative } from "../discover/paths.js";
import { createLoader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import { formatFile } from "../format/format.js";
import { shareGuards } from "../guards/share.js";
import { UserError } from "../model/error.js";
import type { Context } from "../model/transform.js";
import { createContext } from "../plan/context.js";
import { dependentsOf } from "../types/modules.js";
import { openPanel, type Panel } from "../verify/panel.js";
import { UnexplainedError } from "../verify/settle.js";
import type { Diagnostic } from "../verify/verifier.js";
import { type PassResult, runPass, type Session } from "./pass.js";
import type { Dirty } from "./revisit.js";
import type { Run } from "./run.js";

/** Each pass removes something, so this only bounds a transform that undoes another. */
const MAX_PASSES = 40;
const MAY_HAVE_SITE = /\bas\s+(?!const\b)[^\n;]*[;,)\]}\n]|:\s*(Promise<|Array<)?any\b|hasOwn/;

/** Returns the formatted text of each file that it changed, and the files that it looked at. */
export async function migrateProject(
  project: Project,
  run: Run,
): Promise<{ texts: Map<string, string>; seen: string[] }> {
  const opening = openPanel(project, overlayOf(run.drafts, "original"), run.warn);
  const [first] = await opening;
  const likely = project.rootFiles.filter((file) => MAY_HAVE_SITE.test(run.drafts.get(file)?.text ?? ""));
  const panel = first.prepare(likely).then(() => opening);
  // Let the request go out before planning takes this thread.
  await Promise.race([panel, new Promise((resolve) => setTimeout(resolve, 20))]);
  try {
    const session: Session = { run, project, loader: createLoader(project), panel, isThorough: false };
    const drafts = new Map(run.drafts);
    const ledger = structuredClone(run.ledger);
    try {
      return await attempt(session);
    } catch (error) {
      if (!(error instanceof UnexplainedError)) throw error;
      // A type changed where no fix said that it would. Start again, and check all dependents in every pass.
      restore(run.drafts, drafts);
      restore(run.ledger, ledger);
      return await attempt({ ...session, isThorough: true });
    }
  } catch (error) {
    if (!(error instanceof UnexplainedError)) throw error;
    throw new UserError(
      `The fixes for ${relative(run.root, project.configFile)} could not be verified, so nothing was written. ${error.message}`,
    );
  } finally {
    await panel.catch(() => undefined);
    await Promise.all((await opening).map((judge) => judge.close()));
  }
}

function restore<K, V>(map: Map<K, V>, saved: ReadonlyMap<K, V>): void {
  map.clear();
  for (const [key, value] of saved) map.set(key, value);
}

async function attempt(session: Session): Promise<{ texts: Map<string, string>; seen: string[] }> {
  const { run, project, loader } = session;
  const name = relative(run.root, project.configFile);
  const before = new Map(run.drafts);
  run.progress(`${name}: loading`);
  let context = createContext(loader.load(overlayOf(run.drafts, "text")), project, run.assert);
  const files = context.sources.filter(({ fileName }) => run.policy.mayEdit(fileName));
  const seen = files.map(({ fileName }) => fileName);
  context = await converge(session, context, new Set(files.splice(0)));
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
  run.progress(`${name}: last check`);
  const changed = [...run.drafts].filter(([file, draft]) => draft.text !== before.get(file)?.text);
  return { texts: await finish(changed, context, await session.panel, run), seen };
}

async function converge(session: Session, start: Context, files: Dirty): Promise<Context> {
  const { run, project } = session;
  const name = relative(run.root, project.configFile);
  let state: PassResult = { context: start, dirty: files };
  for (let pass = 1; state.dirty.size > 0 && pass <= MAX_PASSES; pass++) {
    run.progress(`${name}: pass ${pass}`);
    state = await runPass(session, state.context, state.dirty, run.transforms);
  }
  if (state.dirty.size > 0)
    run.warn(`${name} was still changing after ${MAX_PASSES} passes. Another run may fix more.`);
  return state.context;
}

async function finish(
  changed: readonly [string, Draft][],
  context: Context,
  panel: Panel,
  run: Run,
): Promise<Map<string, string>> {
  const final = new Map<string, string>();
  for (const [file, draft] of changed)
    final.set(file, run.format ? await formatFile(file, draft.original, draft.text, run.warn) : draft.text);
  const affected = dependentsOf(
    changed.flatMap(([file]) => context.program.getSourceFile(file) ?? []),
    context,
  );
  const check = async (files: readonly string[]): Promise<Diagnostic[]> => {
    const texts = new Map([...overlayOf(run.drafts, "text"), ...final]);
    const errors: Diagnostic[] = [];
    for (const judge of panel) errors.push(...(await judge.newErrors(texts, files)));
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
