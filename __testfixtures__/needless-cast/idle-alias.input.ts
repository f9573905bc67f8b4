type Cat = { kind: "cat"; lives: number };
type Pet = Cat | { kind: "fish" };

function lives(pet: Pet): object {
  if (pet.kind !== "cat") return {};
  const cat = pet as Cat;
  return { cat, lives: cat.lives };
}

function hidden(pet: Pet, others: string[]): string[] {
  if (pet.kind !== "cat") return [];
  const cat = pet as Cat; // left: reads-worse
  return others.map((pet) => pet + cat.lives);
}

export const result = [lives({ kind: "cat", lives: 9 }), hidden({ kind: "cat", lives: 1 }, ["a"])];

export function watched(pet: Cat): unknown[] {
  const cat = pet as Cat; // left: reads-worse
  return [cat, pet];
}
