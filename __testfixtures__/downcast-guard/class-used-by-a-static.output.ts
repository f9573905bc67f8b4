function isTree(value: Plant): value is Tree {
  return "rings" in value;
}

// `Plant.sample` runs before `Tree` exists.
class Plant {
  static sample = Plant.ringsOf(new Plant());
  name = "plant";
  static ringsOf(plant: Plant): number {
    return isTree(plant) ? plant.rings : 0;
  }
}
class Tree extends Plant {
  rings = 3;
}
export const result = [Plant.sample, Plant.ringsOf(new Tree())];
