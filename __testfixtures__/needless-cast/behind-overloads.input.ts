// flags: --keep-exports
export function wrap(value: string): string[];
export function wrap(value: number): number[];
export function wrap(value: string | number) {
  return [value] as any;
}

export function count(text: string): number;
export function count(list: string[]): number;
export function count(value: string | string[]) {
  return String(value.length) as any; // left: silences-mismatch
}

export class Shelf {
  first(of: string[]): string;
  first(of: string[], fallback: null): string | null;
  first(of: string[], fallback?: null) {
    return (of[0] ?? fallback) as any;
  }
}

export const result = [wrap(1), count("ab"), new Shelf().first(["a"])];
