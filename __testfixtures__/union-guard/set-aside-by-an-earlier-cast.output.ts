type Hen = { eggsLaid: number };
type Goat = { milkYield: number };
const seen: unknown[] = [];

function isHen(value: Hen | Goat): value is Hen {
  return typeof value === "object" && value !== null && "eggsLaid" in value;
}

const laysEggs = (beast: Hen | Goat): boolean => isHen(beast) && beast.eggsLaid !== undefined;
const countIn = (entry: Hen | Goat | string): boolean => laysEggs(entry as Hen | Goat); // left: passed-on

type Plough = { rig: "plough"; widthMetres: number };
type Harrow = { rig: "harrow"; widthMetres: number };
type Trailer = { rig: "trailer" };

function isPlough(value: Plough | Trailer): value is Plough {
  return "widthMetres" in value;
}

function swathe(implement: Plough | Harrow | Trailer): string {
  const hitched = implement as Plough | Trailer; // left: tested-later
  seen.push(hitched);
  if (!isPlough(hitched)) throw new TypeError("Expected hitched to be a Plough");
  return hitched.widthMetres.toFixed();
}

type Barn = { hayBales: number };
type Shed = { toolCount: number };

function isBarn(value: Barn | Shed): value is Barn {
  return typeof value === "object" && value !== null && "hayBales" in value;
}

const hasHay = ({ store }: { store: Barn | Shed }): boolean => isBarn(store) && store.hayBales > 0;
const unfilled = hasHay({ store: "barn-7" } as any); // left: silences-mismatch

export const result = [unfilled, countIn("none"), countIn({ eggsLaid: 2 }), swathe({ rig: "harrow", widthMetres: 3 })];
