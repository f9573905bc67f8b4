/** What the project's tests showed of one cast. The counts are lower bounds, and at least half of the true ones. */
export interface Evidence {
  readonly held: number;
  readonly failed: number;
  /** The kinds of value for which the cast was false: a type, a class or a declared tag. */
  readonly seen: readonly string[];
}

/** By the id of each cast that had a recording check. */
export type Observations = ReadonlyMap<string, Evidence>;

export function alwaysHeld(evidence: Evidence | undefined): boolean {
  return evidence !== undefined && evidence.held > 0 && evidence.failed === 0;
}
