interface Van { seats: number; racks?: number }
interface Bike { gears: number }

function racksOf(vehicle: Van | Bike): number {
  const { racks = 1 } = vehicle as Van;
  return racks;
}
function describe(vehicle: Van | Bike): string {
  const { seats: places } = vehicle as Van;
  return places ? `${places} seats` : "no seats";
}

const fleet: (Van | Bike)[] = [{ seats: 2, racks: 0 }, { seats: 0, racks: undefined }, { gears: 3 }];
export const result = fleet.map((each) => [racksOf(each), describe(each)]);
