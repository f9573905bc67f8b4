type Hired = { bikeState: "hired"; riderName: string; isLate: boolean };
type Bike = Hired | { bikeState: "docked"; isLate: boolean };

function requireHired(bike: Bike): void {
  if (bike.bikeState !== "hired") throw new Error("No rider");
}
export function byHelper(bike: Bike): string {
  requireHired(bike);
  return (bike as Hired).riderName.trim(); // left: proven-already
}

export class Dock {
  constructor(private bike: Bike) {}
  private isHired(): boolean {
    return this.bike.bikeState === "hired";
  }
  rider(): string {
    if (!this.isHired()) return "";
    return (this.bike as Hired).riderName.trim(); // left: proven-already
  }
}

export function byFilter(bikes: Bike[]): number {
  const late = bikes.filter((bike) => bike.bikeState === "hired" && bike.isLate);
  let letters = 0;
  for (const bike of late) letters += (bike as Hired).riderName.length;
  return letters;
}

export function byCopyOfTag(trip: { bike: Bike }): string {
  let { bikeState } = trip.bike;
  return bikeState === "hired" ? (trip.bike as Hired).riderName.trim() : ""; // left: proven-already
}

export function byLiteral(extra: string): object {
  const mail: { to: string | string[] } = { to: [] };
  (mail.to as string[]).push(extra); // left: proven-already
  return mail;
}

type Ring = { outline: "ring"; ringRadius: number };
type Slab = { outline: "slab"; slabSide: number };
// Every entry is worked out, and one is read.
function width(figure: Ring | Slab): number {
  const widths = { ring: (figure as Ring).ringRadius * 2, slab: (figure as Slab).slabSide * 1 }; // left: passed-on, passed-on
  return widths[figure.outline];
}
const measure = (figure: Ring | Slab) => ({ isSlab: figure.outline === "slab", girth: (figure as Ring).ringRadius * 6 }); // left: passed-on
const girthOf = ({ isSlab, girth }: ReturnType<typeof measure>): number => (isSlab ? 0 : girth);

export function explained(bike: Bike, isLoud: boolean): string {
  // We cast to Hired because the caller has checked.
  if (isLoud) {
    return (bike as Hired).riderName.toUpperCase(); // left: explained
  }
  return "";
}

export const result = [width({ outline: "slab", slabSide: 3 }), girthOf(measure({ outline: "slab", slabSide: 3 }))];
