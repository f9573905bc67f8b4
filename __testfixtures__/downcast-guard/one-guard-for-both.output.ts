function hasShelfStatus(value: unknown): value is { shelfStatus: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "shelfStatus" in value
  );
}

function fetchShelf(work: () => string): string | null {
  try {
    return work();
  } catch (failure) {
    if (hasShelfStatus(failure) && failure.shelfStatus === 404) return null;
    throw failure;
  }
}

// This one may be a function, and the one guard allows for that.
function isThrottled(failure: unknown): boolean {
  return hasShelfStatus(failure) && failure.shelfStatus === 429;
}

export const result = [fetchShelf(() => { throw { shelfStatus: 404 }; }), isThrottled({ shelfStatus: 429 })];
