class Cell {
  private value: any;
  constructor(initial: any) {
    this.value = initial;
  }
  set(next: any): void {
    this.value = next;
  }
  get(): any {
    return this.value;
  }
}

export const result = (new Cell("abc").get() as string).length;
