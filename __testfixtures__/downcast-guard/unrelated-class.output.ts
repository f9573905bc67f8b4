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

const watched = (cell: Cell): boolean => ((cell as unknown as PlainCell).watchers ? true : false); // left: reads-worse
const isShared = (cell: object): boolean => "watchers" in cell && cell.watchers !== undefined;
const names = [1, 8].filter((bit) => bit > 0).map((bit) => Flag[bit]);

export const result = [watched(Object.create(new CustomCell())), isShared(new CustomCell()), names];
