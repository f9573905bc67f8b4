class Cell<T> {
  private value: T;
  constructor(initial: T) {
    this.value = initial;
  }
  set(next: T): void {
    this.value = next;
  }
  get(): T {
    return this.value;
  }
}

export const result = new Cell("abc").get().length;
