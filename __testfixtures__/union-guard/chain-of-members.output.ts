type Road = { street: string };
type Rail = { platform: string };
type Air = { gate: string };
type Stop = Road | Rail | Air;

function isRoad(value: Stop): value is Road {
  return "street" in value;
}

function isRail(value: Stop): value is Rail {
  return "platform" in value;
}

const placeOf = (stop: Stop) =>
  isRoad(stop) ? stop.street : isRail(stop) ? stop.platform : stop.gate;
const signOf = (stop: Stop, sign?: string) =>
  sign ?? (isRail(stop) ? stop.platform : undefined) ?? "none";

const stops: Stop[] = [{ street: "High" }, { platform: "9" }, { gate: "B" }];
export const result = stops.map((stop) => [placeOf(stop), signOf(stop), signOf(stop, "shut")]);
