interface Member { memberId: number }
const firstOf = <T>(items: T[]): T => items[0];

// An annotation or a type argument would make the same claim, where nobody looks for one.
export function read(body: any, extra: object): number {
  const ids = new Set(body.ids) as Set<number>; // left: feeds-inference
  const headers = { ...extra } as Record<string, string>; // left: feeds-inference
  const member = firstOf(body.members) as Member; // left: feeds-inference
  return Math.max(...ids) + headers.accept.length + member.memberId;
}

// A type for the whole would spell too much again.
export const FRAME = {
  dashes: [] as number[], // left: widens-type
  label: null as string | null, // left: widens-type
  parents: [] as string[], // left: widens-type
  radius: 8,
  offset: 3,
  colour: "grey",
};
