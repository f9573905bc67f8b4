export function highest<T>(entries: T[], scoreOf: (entry: T) => number): T {
  return entries.reduce((best, next) => (scoreOf(best) > scoreOf(next) ? best : next));
}

// The sum of two items need not be one.
export function total(entries: any[]): any { // left: returns-any-value
  return entries.reduce((sum, next) => sum + next);
}

export function merged(entries: any[]): any { // left: returns-any-value
  return entries.reduce((all, next) => ({ ...all, ...next }));
}

export function orElse<T, U>(attempt: Promise<T>, standby: U | PromiseLike<U>): Promise<T | U> {
  return attempt.catch(() => standby);
}

// A rejection can be anything.
export function orReason(attempt: Promise<any>): Promise<any> { // left: returns-any-value
  return attempt.catch((reason) => reason);
}

export function gathered<T>(entries: Iterable<T>): T[] {
  return [...entries];
}

export const result = [highest(["a", "bc"], (word) => word.length), total([1, 2]), gathered(new Set([1]))];
