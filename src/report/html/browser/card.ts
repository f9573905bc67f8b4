/** What the page is given for each entry of its list. */
export interface Card {
  /** The heading under which it stands. */
  readonly section: string;
  readonly file: string;
  /** For each finding that it shows, the value that each filter sees. */
  readonly facets: readonly Readonly<Record<string, string>>[];
  readonly html: string;
}
