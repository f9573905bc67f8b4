class BaseRecord {
  static storedIn = "base";
}
class UserRecord extends BaseRecord {}
interface Stored {
  storedIn: string;
}
const placeOf = (source: Stored | { viewName: string }) =>
  Object.hasOwn(source, "storedIn") ? (source as Stored).storedIn : "none"; // left: inherited-key, passed-on

class Pager {
  declare perSheet: number;
}
const giveDefault = (owner: Function, key: string, value: unknown) =>
  Object.defineProperty(owner.prototype, key, { value });
giveDefault(Pager, "perSheet", 4);
const sheetSize = (source: Pager | { cursor: string }) =>
  source.hasOwnProperty("perSheet") ? (source as Pager).perSheet : 0; // left: inherited-key, passed-on

export const result = [placeOf(UserRecord), sheetSize(new Pager())];
