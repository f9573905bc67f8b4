type Kite = { kind: "kite"; string: number };
type Drone = { kind: "drone"; rotors: number };

function isKite(value: Kite | Drone): value is Kite {
  return value.kind === "kite";
}

export type LaunchOptions = { height: number };
launch.label = "launch";
export function launch(flyer: Kite | Drone, { height }: LaunchOptions) {
  return isKite(flyer) && flyer.string > height;
}

export const result = [launch({ kind: "kite", string: 9 }, { height: 3 }), launch.label];
