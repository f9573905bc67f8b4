function fetchShelf(work: () => string): string | null {
  try {
    return work();
  } catch (failure) {
    if ((failure as any).shelfStatus === 404) return null;
    throw failure;
  }
}

// This one may be a function, and the one guard allows for that.
function isThrottled(failure: unknown): boolean {
  return (failure as any).shelfStatus === 429;
}

export const result = [fetchShelf(() => { throw { shelfStatus: 404 }; }), isThrottled({ shelfStatus: 429 })];
