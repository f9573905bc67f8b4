// Without its cast, the second field reads as the first did before its own fix.
export class Almanac {
  #tides: Record<string, Date> = {};
  note(day: string, tide: Date): void {
    this.#tides[day] = tide;
  }
  tideOn(day: string): Date | undefined {
    return this.#tides[day];
  }
}

export class Logbook {
  #tides: Record<string, any> = {};
  count(): number {
    return Object.keys(this.#tides).length;
  }
}

export const result = new Logbook().count();
