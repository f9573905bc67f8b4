function extend<A extends object, B extends object>(base: A, extra: B): A & B {
  Object.assign(base, extra);
  return base as A & B;
}
function named(run: () => number, label: string): (() => number) & { label: string } {
  const task = run as (() => number) & { label: string };
  task.label = label;
  return task;
}

export const result = [extend({ a: 1 }, { b: 2 }), named(() => 1, "one").label];
