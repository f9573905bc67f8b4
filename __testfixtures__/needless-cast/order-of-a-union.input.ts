interface Task<T> {
  readonly value: T;
}
declare function succeed<T>(value: T): Task<T>;
declare function suspend<T>(make: () => Task<T>): Task<T>;
declare const nothing: Task<void>;

// Given two typed results, TypeScript 6 and older infer from whichever they happen to have met first.
export function collect(items: string[] | undefined, skip: boolean): Task<unknown> {
  return suspend(() => (skip ? nothing : succeed(items as any))); // left: silences-mismatch
}
