/** The text of each file for which the disk is not to be read. */
export type Texts = ReadonlyMap<string, string>;

export function differences(a: Texts, b: Texts): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((file) => a.get(file) !== b.get(file));
}
