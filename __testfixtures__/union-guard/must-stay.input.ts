interface Draft { state: "draft" }
interface Sent { state: "sent"; at: number }
interface Ids { items: number[] }
interface Words { items: string[] }
declare function archive(mail: Sent): void;
declare function next(): Draft | Sent;

export function send(mail: Draft | Sent): void {
  (mail as Sent).at = 1; // left: written-through
  archive(mail as Sent); // left: passed-on
}
export function recover(mail: Draft | Sent): number {
  try {
    return JSON.stringify(mail).length;
  } catch {
    return (mail as Sent).at * 2; // left: in-error-handler
  }
}
export function early(mail: Draft | Sent, skip: boolean): number {
  if (skip) return (mail as Sent).at * 2; // left: shares-value
  archive(mail as Sent); // left: passed-on
  return 0;
}
export function first(list: Ids | Words): number {
  return (list as Ids).items[0]; // left: others-have-member
}
export const double = (count: string | number): number => (count as number) * 2; // left: others-have-member
export const age = (mail: Draft | Sent): number => (mail as Sent).at * 2 || 0; // left: passed-on
export const isLate = (): boolean => (next() as Sent).at > 9; // left: not-repeatable
