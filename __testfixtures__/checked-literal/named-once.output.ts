type Sizes = Record<string, number>;
class Bag { size = 0; }
export function measure(names: string[]): string {
  const sizes = names.reduce<Sizes>((all, name) => ({ ...all, [name]: name.length }), {});
  const seen = new Set<string>();
  const bag = new Bag();
  let tries = 0;
  tries++;
  const all: Bag[] = names.map((name) => ({ size: name.length }));
  return JSON.stringify({ sizes, seen, bag, tries, all });
}
