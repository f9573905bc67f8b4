type Flank = "top" | "bottom";

export const isTop = (text: string): boolean => (text as Flank) === "top"; // left: tested-later

export function isBottom(placement: string): boolean {
  const [flank] = placement.split("-") as [Flank]; // left: others-have-member
  return flank === "bottom";
}
