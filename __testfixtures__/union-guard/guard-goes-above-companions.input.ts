type Kite = { kind: "kite"; string: number };
type Drone = { kind: "drone"; rotors: number };

export type LaunchOptions = { height: number };
launch.label = "launch";
export function launch(flyer: Kite | Drone, { height }: LaunchOptions) {
  return (flyer as Kite).string > height;
}

export const result = [launch({ kind: "kite", string: 9 }, { height: 3 }), launch.label];
