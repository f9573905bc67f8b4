interface Loose { id: string; payload: any }
interface Strict { id: string; payload: number }
export function total(all: Loose[], one: Loose, load: () => Loose): number {
  let sum = 0;
  for (const each of all as Strict[]) sum += each.payload; // left: from-any
  (all as Strict[]).forEach((each) => (sum += each.payload)); // left: from-any
  sum += [(load as () => Strict)()].map((each) => each.payload).length; // left: from-any
  return sum + (one as Strict).id.length;
}
