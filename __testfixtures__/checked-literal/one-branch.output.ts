interface Change {
  type: "add" | "delete";
  value: number;
  note?: string;
}
const log = (change: Change | null | undefined): string => change?.note ?? change?.type ?? "quiet";

function add(value: number, isWatched: boolean): string {
  const change: Change | null = isWatched ? { type: "add", value } : null;
  return log(change);
}
function remove(value: number, isMuted: boolean): string {
  let change: Change | undefined = isMuted ? undefined : { type: "delete", value };
  if (change) change.note = "gone";
  return log(change);
}
function sketch(isWatched: boolean): string {
  const change = isWatched ? ({ type: "add" } as Change) : null; // left: incomplete-literal
  return log(change);
}

export const result = [add(1, true), remove(2, false), sketch(false)];
