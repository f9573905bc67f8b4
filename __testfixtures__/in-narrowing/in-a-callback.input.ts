interface Van {
  cargo: number;
  plate: string;
}
interface Bike {
  gears: number;
}

function firstPlate(fleet: (Van | Bike)[]): string | undefined {
  const van = fleet.find((each) => each.hasOwnProperty("cargo")) as Van | undefined;
  return van?.plate;
}

export const result = [firstPlate([{ gears: 3 }, { cargo: 1, plate: "X1" }]), firstPlate([])];
