export class Registry {
  private mixed = new Map<string, any>();
  private lent = new Map<string, any>();
  private restored = new Map<string, any>();
  open = new Map<string, any>();
  fill(text: string, borrow: (map: Map<string, any>) => void): void {
    this.mixed.set("port", 80);
    this.mixed.set("host", text);
    this.lent.set("port", 80);
    borrow(this.lent);
    this.restored.set("port", 80);
    this.restored.set("saved", JSON.parse(text));
    this.open.set("port", 80);
  }
  fromMixed(key: string): any { // left: returns-any-value
    return this.mixed.get(key);
  }
  fromLent(key: string): any { // left: returns-any-value
    return this.lent.get(key);
  }
  fromRestored(key: string): any { // left: returns-any-value
    return this.restored.get(key);
  }
  fromOpen(key: string): any { // left: returns-any-value
    return this.open.get(key);
  }
}
