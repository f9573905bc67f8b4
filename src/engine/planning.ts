// Plans the sites of a pass in three steps. The compiler tries the fixes of one step while the next is planned.
// The steps go by kind and never by the clock, since what is tried together can decide which fix stays.
import type { Site } from "../model/transform.js";
import { inTurns } from "../model/turns.js";
import type { Proposals } from "../plan/proposals.js";
import { unitOf } from "../syntax/statements.js";
import { enter, unpause } from "../verify/candidates.js";
import { type Rounds, runEarlyRound, runWideRounds } from "../verify/rounds.js";

export async function planSites(
  sites: readonly Site[],
  proposalsFor: (site: Site) => Proposals,
  rounds: Rounds,
): Promise<void> {
  const { batch } = rounds;
  const ofKind = (wanted: Site["kind"]): Site[] => sites.filter(({ kind }) => kind === wanted);
  const plan = (some: readonly Site[], proposalsOf = proposalsFor): Promise<void> =>
    inTurns(some, (site) => enter(batch, site, proposalsOf(site)));
  // The fixes of signatures and of own checks take casts with them, so they go ahead of those.
  const checks = ofKind("own-check");
  const checking = new Set(checks.map(({ node }) => unitOf(node)));
  const followsCheck = ({ node }: Site): boolean => checking.has(unitOf(node));

  await plan([...ofKind("any-return"), ...ofKind("other")]);
  await runEarlyRound(rounds, () => plan(ofKind("cast").filter((site) => !followsCheck(site))));
  await runWideRounds(rounds);
  // The rest needs the index of the whole project, which takes about as long as a round on all the casts.
  await runEarlyRound(rounds, () => {
    const paused = unpause(batch);
    const rest = sites.filter((site) => paused.has(site) || (site.kind === "cast" && followsCheck(site)));
    return plan([...checks, ...rest], (site) => paused.get(site) ?? proposalsFor(site));
  });
}
