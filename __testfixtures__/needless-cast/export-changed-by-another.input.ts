class Diary {
  #dates: Record<string, any> = {};
  add(key: string, date: Date): void {
    this.#dates[key] = date;
  }
  at(key: string): any {
    return this.#dates[key];
  }
}

const shout = (text: string) => text.toUpperCase();

export const values = [["late"].map((text) => shout(text as string)), [JSON.parse("1")], { parsed: JSON.parse("2") }, new Diary().at("noon")];
