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

const watched = (cell: Cell): boolean => ((cell as unknown as PlainCell).watchers ? true : false);
const stateOf = (cell: Cell): string => ((cell as unknown as PlainCell).watchers ? "watched" : "idle");
const names = [1, 8].filter((bit) => bit > 0).map((bit) => Flag[bit as Flag]);

export const result = [watched(Object.create(new CustomCell())), stateOf(Object.create(new PlainCell())), names];
