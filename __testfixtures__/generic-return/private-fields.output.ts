interface Berth { length: number }
export class Harbour {
  readonly #berths = new Map<string, Berth>();
  private queue: string[] = [];
  add(name: string, berth: Berth): void {
    this.#berths.set(name, berth);
    this.queue.push(name);
  }
  berth(name: string): Berth | undefined {
    return this.#berths.get(name);
  }
  all(): Berth[] {
    return [...this.#berths.values()];
  }
  next() {
    return this.queue.shift();
  }
}
