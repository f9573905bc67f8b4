declare function structuredClone<T>(value: T): T;

class Ledger {
  total(): number {
    return 0;
  }
}

export function shallow(source: any): any {
  return { ...source };
}

// The clone has no methods.
export function snapshot(source: any): any { // left: returns-any-value
  return structuredClone(source);
}

export function pairUp(left: any[], right: any[]): any[] {
  return left.map((item, index) => [item, right[index]]);
}

export const result = [shallow({ a: 1 }), typeof snapshot(new Ledger()).total, pairUp([1], ["a"])];
