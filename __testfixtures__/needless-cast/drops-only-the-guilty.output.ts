interface Animal { name: string }
interface Bird extends Animal { wings: number }
declare function feed(animal: Animal, bird: Bird, count: number): void;

export function visit(animal: Animal, count: number): void {
  feed(animal, animal as Bird, count); // left: to-subtype
}
