type Ripe = { fruit: "ripe"; sugars: number[] };

function ensure(condition: boolean): void {
  if (!condition) throw new RangeError("Not so");
}

export function sweetness(pear: Ripe | { fruit: "green" }): number {
  ensure(pear.fruit === "ripe");
  return (pear as Ripe).sugars.length; // left: proven-already
}
