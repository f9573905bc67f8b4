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

export const result = [countIn("none"), countIn({ eggsLaid: 2 }), swathe({ rig: "harrow", widthMetres: 3 })];
