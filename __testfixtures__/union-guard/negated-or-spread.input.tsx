// options: {"jsx":"preserve"}
declare function Shade(props: { title?: string }): string;
type Lamp = { lumens: number };
type Mirror = { tilt: number };
type Beam = { sweep: number; isSwept?: boolean };

export const isLit = (fitting: Lamp | Mirror): boolean => !((fitting as Lamp).lumens === undefined); // left: reads-worse

export const mirrors = (fittings: (Lamp | Mirror)[]) =>
  fittings.filter((fitting) => (fitting as Lamp).lumens === undefined) as Mirror[];

export const sweeping = (fitting: Beam | Mirror) => <Shade {...((fitting as Beam).isSwept && { title: "swept" })} />;
