type Sizes = Record<string, number>;
class Bag { size = 0; }
export function measure(names: string[]): string {
  const sizes = names.reduce((all: Sizes, name): Sizes => ({ ...all, [name]: name.length }), {} as Sizes);
  const seen = new Set() as Set<string>;
  const bag = new Bag() as Bag;
  let tries = 0 as number;
  tries++;
  const all: Bag[] = names.map((name) => ({ size: name.length }) as Bag);
  return JSON.stringify({ sizes, seen, bag, tries, all } as Record<string, unknown>);
}
