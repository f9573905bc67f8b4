// Brings the candidates of a pass to their verdicts: by the fast compiler, and by the checks that no compiler makes.
import type { Refusal, SignatureChange } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import { inTurns } from "../model/turns.js";
import type { Policy } from "../plan/admit.js";
import type { Rejection } from "../plan/proposals.js";
import { fileSpanOf } from "../syntax/nodes.js";
import { audit } from "../verify/audit.js";
import { byFile, type Candidate, inState, reject, rewrites } from "../verify/candidates.js";
import { createErasureCheck } from "../verify/erasure.js";
import { auditByOlder } from "../verify/older.js";
import { confirm, type Meanwhile, type Rounds, runRounds, textsWith } from "../verify/rounds.js";
import type { Finisher } from "./finish.js";
import type { Session } from "./session.js";

/** Gives the context of the program with the accepted fixes. */
export async function settle(
  rounds: Rounds,
  policy: Policy,
  session: Session,
  finish: Finisher,
): Promise<Context> {
  const { batch } = rounds;
  const { loader, contextWith, run } = session;
  const unfaithfulIn = createErasureCheck(batch, loader);
  const audited = new Set<Candidate>();
  const prepared = new Set<string>();

  /** The last rounds are about a few files. Meanwhile the others are parsed and formatted, which is remembered. */
  const prepare: Meanwhile = async (isAnswered) => {
    const open = byFile(inState(batch, "waiting", "trying"));
    const current = rewrites(batch);
    await inTurns(byFile(inState(batch, "accepted")), async ([file, candidates]) => {
      const [draft, text] = [run.drafts.get(file), current.get(file)?.text];
      if (isAnswered() || open.has(file) || prepared.has(file) || !draft || text === undefined) return;
      prepared.add(file);
      unfaithfulIn(file, candidates);
      loader.parse(file, text);
      await finish(new Map([[file, { ...draft, text }]]), false);
    });
  };

  for (;;) {
    await runRounds(rounds, prepare);
    const accepted = inState(batch, "accepted");
    if (accepted.length === 0) return batch.context;
    const objections = new Map<Candidate, Rejection>();
    const retypings = new Map<Candidate, readonly SignatureChange[]>();
    let after = batch.context;
    const compiles = await confirm(rounds, async () => {
      await inTurns(byFile(accepted), ([file, candidates]) => {
        for (const each of unfaithfulIn(file, candidates))
          objections.set(each, "The emitted JavaScript would change.");
      });
      if (objections.size > 0) return;
      after = await contextWith(textsWith(rounds));
      const comparison = { before: batch.context, after, rewrites: rewrites(batch) };
      const fresh = accepted.filter((each) => !audited.has(each));
      await inTurns(fresh, (candidate) => {
        const { rejection, retyped } = audit(candidate, comparison, policy);
        audited.add(candidate);
        if (rejection) objections.set(candidate, rejection);
        if (retyped.length > 0) retypings.set(candidate, retyped);
      });
    });
    for (const [candidate, retyped] of retypings) candidate.retyped.push(...retyped);
    for (const [candidate, rejection] of objections) reject(batch, candidate, rejection);
    // The users of the types that the audit has seen change are yet to be checked.
    if (!compiles || objections.size + retypings.size > 0) continue;
    const refusals = await askOlderCompiler(rounds, after, session);
    if (refusals.size === 0) return after;
    for (const [candidate, refusal] of refusals) reject(batch, candidate, refusal);
  }
}

/** TypeScript 5.5 was the last to narrow more than the one before, so from there on the planner's audit will do. */
async function askOlderCompiler(
  rounds: Rounds,
  after: Context,
  { project, run: { compilers } }: Session,
): Promise<Map<Candidate, Refusal>> {
  const { batch } = rounds;
  if (project.version.installedAt === undefined || after.supports(5, 5)) return new Map();
  const comparison = { before: batch.context, after, rewrites: rewrites(batch) };
  return auditByOlder(inState(batch, "accepted"), comparison, async (side, nodes) => {
    const inputs = await compilers.inputsOf(project, side === "before" ? rounds.texts : textsWith(rounds));
    const places = nodes.map(fileSpanOf);
    return [...(await compilers.pool.own(project, inputs, { kind: "print", places })).texts.values()];
  });
}
