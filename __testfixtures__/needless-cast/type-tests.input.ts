declare function expectTypeOf<T>(value: T): { toEqualTypeOf(other: T): void };
declare function assertType<T>(value: T): void;
export function check(name: string): string {
  const held = name as string; // left: type-test
  expectTypeOf(held).toEqualTypeOf(name as string); // left: type-test
  assertType<{ size: number }>({ size: 1 } as { size: number }); // left: type-test
  return name as string;
}
