type Hen = { eggsLaid: number };
type Goat = { milkYield: number };
const seen: unknown[] = [];

const laysEggs = (beast: Hen | Goat): boolean => (beast as Hen).eggsLaid !== undefined;
const countIn = (entry: Hen | Goat | string): boolean => laysEggs(entry as Hen | Goat); // left: passed-on

type Plough = { rig: "plough"; widthMetres: number };
type Harrow = { rig: "harrow"; widthMetres: number };
type Trailer = { rig: "trailer" };

function swathe(implement: Plough | Harrow | Trailer): string {
  const hitched = implement as Plough | Trailer; // left: tested-later
  seen.push(hitched);
  return (hitched as Plough).widthMetres.toFixed();
}

type Barn = { hayBales: number };
type Shed = { toolCount: number };
const hasHay = ({ store }: { store: Barn | Shed }): boolean => (store as Barn).hayBales > 0;
const unfilled = hasHay({ store: "barn-7" } as any); // left: silences-mismatch

export const result = [unfilled, countIn("none"), countIn({ eggsLaid: 2 }), swathe({ rig: "harrow", widthMetres: 3 })];
