// flags: --assert all
export function top<T>(stack: T[]): T {
  return stack.pop() as T; // left: to-type-parameter
}
