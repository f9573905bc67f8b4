interface Span { fromMetres: number }
type Depth = number | Span;

function doubled(depth: Depth): number {
  return (depth as number) * 2; // left: others-have-member
}

const parsed: Depth[] = JSON.parse('[3, null, "4"]');
export const result = parsed.map(doubled);

// An object does not fail here: it is made into text.
export const next = (count: number | { unit: string }) => (count as number) + 1; // left: others-have-member
