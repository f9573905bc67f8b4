export function kindOf(given: object | string | undefined): string {
  const kind = typeof given;
  if (kind === "object") {
    return (given as object).constructor.name; // left: proven-already
  }
  return kind;
}
