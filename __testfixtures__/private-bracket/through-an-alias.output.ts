class Oven {
  private heat = 180;
  minutes = 20;
  describe(): string {
    return `${this.heat}`;
  }
}

function load(oven: Oven): number {
  return oven["heat"] * oven.minutes;
}

export const result = load(new Oven());
