class Oven {
  private heat = 180;
  minutes = 20;
  describe(): string {
    return `${this.heat}`;
  }
}

function load(oven: Oven): number {
  const inner = oven as any;
  return inner.heat * inner.minutes;
}

export const result = load(new Oven());
