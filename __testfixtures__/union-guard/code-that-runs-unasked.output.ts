type FarFeed = { kind: "far"; address: { host: string } };
type NearFeed = { kind: "near" };

function expectFarFeed(value: FarFeed | NearFeed): FarFeed {
  if (value.kind !== "far") throw new TypeError("Expected a FarFeed");
  return value;
}

function hostOf(feed: FarFeed | NearFeed, given: { host?: string }) {
  let host: string;
  ({ host = expectFarFeed(feed).address.host } = given);
  return host;
}

class Statement {
  slots?: string[];
  toString() {
    this.slots = ["id"];
    return "select";
  }
}

function expectDefined<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) {
    throw new TypeError("Expected value to be defined");
  }
  return value;
}

function describeStatement(statement: Statement) {
  return `${statement} [${expectDefined(statement.slots).join()}]`;
}

interface Scroll {
  readonly heft: number;
  verses?: string[];
}
class LazyScroll implements Scroll {
  verses?: string[];
  get heft() {
    this.verses ??= ["a"];
    return 1;
  }
}
function weighScroll(scroll: Scroll) {
  return scroll.heft + expectDefined(scroll.verses).length;
}

const shelfCounts = new Map([["a", 1]]);
function* restock() {
  shelfCounts.set("a", 5);
  yield true;
}
function countAfter(sku: string, updates: Iterable<boolean>) {
  if (!shelfCounts.has(sku)) return 0;
  for (const isDone of updates) if (isDone) break;
  return Math.abs(shelfCounts.get(sku) as number); // left: proven-already
}

const openPane = { caption: "old" };
class Pane {
  constructor() {
    openPane.caption = "new";
  }
}
const shout = (text: string) => text.toUpperCase();
function captions(view: { readonly caption?: string }, ids: string[]) {
  if (!view.caption) return [];
  new Pane();
  return ids.map((id) => shout(view.caption as string) + id); // left: passed-on
}

class Tile {
  footprint = footprintOf(this);
  readonly kind = "tile";
  get edge() {
    return 4;
  }
}
class Pebble {
  readonly kind = "pebble";
}

function isTile(value: Tile | Pebble): value is Tile {
  return "edge" in value;
}

function footprintOf(piece: Tile | Pebble): number {
  return isTile(piece) ? (piece.edge ?? 0) : 0;
}

export const result = [
  hostOf({ kind: "near" }, { host: "h" }),
  describeStatement(new Statement()),
  weighScroll(new LazyScroll()),
  countAfter("a", restock()),
  captions(openPane, ["1"]),
  [new Tile().footprint, new Pebble().kind],
];
