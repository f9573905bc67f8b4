function hasDiskCode(value: unknown): value is { diskCode: unknown } {
  return typeof value === "object" && value !== null && "diskCode" in value;
}

export function readOr(read: () => string, fallback: string): string {
  try {
    return read();
  } catch (error) {
    if (hasDiskCode(error) && error.diskCode === "ENOENT") return fallback;
    throw error;
  }
}
