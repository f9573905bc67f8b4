interface Berth { length: number }
export class Harbour {
  readonly #berths = new Map<string, any>();
  private queue: any[] = [];
  add(name: string, berth: Berth): void {
    this.#berths.set(name, berth);
    this.queue.push(name);
  }
  berth(name: string): any {
    return this.#berths.get(name);
  }
  all(): any[] {
    return [...this.#berths.values()];
  }
  next() {
    return this.queue.shift();
  }
}
