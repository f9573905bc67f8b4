type Ripe = { fruit: "ripe"; sugars: number[] };

function ensure(condition: boolean): void {
  if (!condition) throw new RangeError("Not so");
}

export function sweetness(pear: Ripe | { fruit: "green" }): number {
  ensure(pear.fruit === "ripe");
  return (pear as Ripe).sugars.length; // left: proven-already
}

const picked: string[] = [];
function pick(pear: Ripe | { fruit: "green" }): boolean {
  if (pear.fruit === "ripe") {
    picked.push(pear.fruit);
    return true;
  }
  return false;
}

export function harvest(pear: Ripe | { fruit: "green" }): number {
  return pick(pear) ? (pear as Ripe).sugars.length : 0; // left: proven-already
}
