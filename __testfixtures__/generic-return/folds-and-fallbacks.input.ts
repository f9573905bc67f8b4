export function highest(entries: any[], scoreOf: (entry: any) => number): any {
  return entries.reduce((best, next) => (scoreOf(best) > scoreOf(next) ? best : next));
}

// The sum of two items need not be one.
export function total(entries: any[]): any { // left: returns-any-value
  return entries.reduce((sum, next) => sum + next);
}

export function merged(entries: any[]): any { // left: returns-any-value
  return entries.reduce((all, next) => ({ ...all, ...next }));
}

export function orElse(attempt: Promise<any>, standby: any): Promise<any> {
  return attempt.catch(() => standby);
}

// A rejection can be anything.
export function orReason(attempt: Promise<any>): Promise<any> { // left: returns-any-value
  return attempt.catch((reason) => reason);
}

export function gathered(entries: Iterable<any>): any[] {
  return [...entries];
}

export const result = [highest(["a", "bc"], (word) => word.length), total([1, 2]), gathered(new Set([1]))];
