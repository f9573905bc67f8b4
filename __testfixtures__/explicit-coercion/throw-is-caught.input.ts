function isNumeric(value: unknown): boolean {
  try {
    return !isNaN(value as number); // left: tested-later
  } catch {
    return false;
  }
}

export const result = [isNumeric(5n), isNumeric("5")];
