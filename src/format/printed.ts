/** What a formatter made of some texts. */
export interface Printed {
  /** By file. One that it ignores or failed on is missing. */
  readonly texts: ReadonlyMap<string, string>;
  readonly failure: string | undefined;
}
