export interface Edited {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** What a formatter made of some texts. */
export interface Printed {
  /** By file. One that it ignores or failed on is missing. */
  readonly texts: ReadonlyMap<string, string>;
  /** The files whose text is known to differ only where the edits made it, without a look at the old one. */
  readonly settled?: ReadonlySet<string>;
  readonly failure: string | undefined;
}
