declare function structuredClone<T>(value: T): T;

class Ledger {
  total(): number {
    return 0;
  }
}

export function shallow<T extends object>(source: T): T {
  return { ...source };
}

// The clone has no methods.
export function snapshot(source: any): any { // left: returns-any-value
  return structuredClone(source);
}

export function pairUp<T, U>(left: T[], right: U[]): (T | U)[][] {
  return left.map((item, index) => [item, right[index]]);
}

export const result = [shallow({ a: 1 }), typeof snapshot(new Ledger()).total, pairUp([1], ["a"])];
