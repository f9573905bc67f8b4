interface DiskError extends Error { diskCode: string }
export function readOr(read: () => string, fallback: string): string {
  try {
    return read();
  } catch (error) {
    if ((error as DiskError).diskCode === "ENOENT") return fallback;
    throw error;
  }
}
