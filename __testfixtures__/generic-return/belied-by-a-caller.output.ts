function withDefaults(base: any, patch: any): any { // left: returns-any-value
  return { ...base, ...patch };
}

function withTexts(base: any, patch: any): any { // left: returns-any-value
  return { ...base, ...patch };
}

function withLimits<T extends object, U extends object>(base: T, patch: U): Omit<T, keyof U> & U {
  return { ...base, ...patch };
}

export function setStatus(order: any, status: string): any { // left: returns-any-value
  order.status = status;
  return order;
}

export function run(options: { timeout?: number }, texts: Record<string, string>, order: { status: "open" }): void {
  withDefaults({ timeout: "30s" }, options);
  withTexts({ port: 80 }, texts);
  withLimits({ timeout: 30 }, options);
  setStatus(order, "paid");
}
