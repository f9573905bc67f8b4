// Splits the sites of a pass, so that the compiler can try one portion while the next is planned.
import { groupBy } from "../model/memo.js";
import type { Site } from "../model/transform.js";

/** Signatures first, then checks: their fixes take casts with them. */
const AHEAD_OF_CASTS: readonly Site["kind"][] = ["any-return", "other", "own-check"];

/** Each round starts with a cold checker, which small portions would not repay. */
const MIN_CASTS = 80;
const MAX_PORTIONS = 8;

/** It goes by counts and never by the clock, since what is tried together can decide which fix stays. */
export function portionsOf(sites: readonly Site[]): Site[][] {
  const ahead = AHEAD_OF_CASTS.flatMap((kind) => sites.filter((site) => site.kind === kind));
  const casts = sites.filter(({ kind }) => kind === "cast");
  if (casts.length < 2 * MIN_CASTS) return [[...ahead, ...casts]];
  const size = Math.max(MIN_CASTS, casts.length / MAX_PORTIONS);
  const portions = [ahead];
  let portion: Site[] | undefined;
  // The files with the most casts take the most rounds, so they start first.
  for (const some of [...groupBy(casts, ({ file }) => file).values()].toSorted(
    (a, b) => b.length - a.length,
  )) {
    if (!portion || portion.length >= size) portions.push((portion = []));
    for (const site of some) portion.push(site);
  }
  return portions;
}
