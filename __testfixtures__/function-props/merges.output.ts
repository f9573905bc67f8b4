function extend<A extends object, B extends object>(base: A, extra: B): A & B {
  return Object.assign(base, extra);
}
function named(run: () => number, label: string): (() => number) & { label: string } {
  const task: (() => number) & { label: string } = Object.assign(run, { label });
  return task;
}

export const result = [extend({ a: 1 }, { b: 2 }), named(() => 1, "one").label];
