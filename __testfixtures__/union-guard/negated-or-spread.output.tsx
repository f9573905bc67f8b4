// options: {"jsx":"preserve"}
declare function Shade(props: { title?: string }): string;
type Lamp = { lumens: number };
type Mirror = { tilt: number };
type Beam = { sweep: number; isSwept?: boolean };

export const isLit = (fitting: Lamp | Mirror): boolean => !((fitting as Lamp).lumens === undefined); // left: reads-worse

function isLamp(value: Lamp | Mirror): value is Lamp {
  return "lumens" in value;
}

export const mirrors = (fittings: (Lamp | Mirror)[]) =>
  fittings.filter((fitting): fitting is Mirror => !isLamp(fitting) || fitting.lumens === undefined);

export const sweeping = (fitting: Beam | Mirror) => <Shade {...("isSwept" in fitting ? fitting.isSwept && { title: "swept" } : undefined)} />;
