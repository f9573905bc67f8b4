// options: {"strictFunctionTypes":false}
type Size = "small" | "large";

const labels = { small: "S", large: "L" };
const labelOf = (size: Size) => labels[size];

export const inline = (Object.keys(labels) as Size[]).map((size: Size) => labels[size]); // left: to-type-arguments
export const named = (Object.keys(labels) as Size[]).map(labelOf); // left: to-type-arguments
export const lengths = Object.keys(labels).map((size: string) => size.length);

type Listener = (size: string) => void;
declare function listen(listener: Listener): void;
listen(labelOf as Listener); // left: widens-type

export function viaVariable(): string[] {
  const sizes = Object.keys(labels) as Size[]; // left: to-type-arguments
  return sizes.map(labelOf);
}
