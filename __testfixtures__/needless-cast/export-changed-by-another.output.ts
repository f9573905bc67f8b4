class Diary {
  #dates: Record<string, Date> = {};
  add(key: string, date: Date): void {
    this.#dates[key] = date;
  }
  at(key: string): Date | undefined {
    return this.#dates[key];
  }
}

const shout = (text: string) => text.toUpperCase();

export const values = [["late"].map((text) => shout(text)), [JSON.parse("1")], { parsed: JSON.parse("2") }, new Diary().at("noon")];
