type Road = { street: string };
type Rail = { platform: string };
type Air = { gate: string };
type Stop = Road | Rail | Air;

const placeOf = (stop: Stop) => (stop as Road).street || (stop as Rail).platform || (stop as Air).gate;
const signOf = (stop: Stop, sign?: string) => sign ?? (stop as Rail).platform ?? "none";

const stops: Stop[] = [{ street: "High" }, { platform: "9" }, { gate: "B" }];
export const result = stops.map((stop) => [placeOf(stop), signOf(stop), signOf(stop, "shut")]);
