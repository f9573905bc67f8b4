export function omit(row: any, key: string): any { // left: returns-any-value
  const copy = { ...row };
  Reflect.deleteProperty(copy, key);
  return copy;
}

export function valueOf(value: any): any { // left: returns-any-value
  return typeof value === "function" ? value() : value;
}

export function initialState(): any { // left: fixed-signature
  return { user: null, visits: 0 };
}

export class Settings {
  private values: Record<string, any> = {};
  set(key: string, value: any): void {
    this.values[key] = value;
  }
  load(text: string): void {
    Object.assign(this.values, JSON.parse(text));
  }
  get(key: string): any { // left: returns-any-value
    return this.values[key];
  }
}
