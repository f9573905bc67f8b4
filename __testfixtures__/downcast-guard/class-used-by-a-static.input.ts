// `Plant.sample` runs before `Tree` exists.
class Plant {
  static sample = Plant.ringsOf(new Plant());
  name = "plant";
  static ringsOf(plant: Plant): number {
    return (plant as Tree).rings ?? 0;
  }
}
class Tree extends Plant {
  rings = 3;
}
export const result = [Plant.sample, Plant.ringsOf(new Tree())];
