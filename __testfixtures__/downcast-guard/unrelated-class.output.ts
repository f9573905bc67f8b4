declare const brand: unique symbol;
interface Cell {
  value: number;
  [brand]: true;
}
export class PlainCell {
  value = 1;
  watchers = ["a"];
}
class CustomCell {
  value = 2;
  watchers = ["b"];
}
enum Flag {
  Dirty = 1,
}

function hasWatchers(value: unknown): value is { watchers: unknown } {
  return typeof value === "object" && value !== null && "watchers" in value;
}

const watched = (cell: Cell): boolean => (hasWatchers(cell) && cell.watchers ? true : false);
const stateOf = (cell: Cell): string => (hasWatchers(cell) && cell.watchers ? "watched" : "idle");
const names = [1, 8].filter((bit) => bit > 0).map((bit) => Flag[bit]);

export const result = [watched(Object.create(new CustomCell())), stateOf(Object.create(new PlainCell())), names];
