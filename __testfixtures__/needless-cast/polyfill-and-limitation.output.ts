interface ListExtras {
  flat(): unknown[];
}

export function canFlatten(list: string[]): boolean {
  return typeof (list as string[] & Partial<ListExtras>).flat === "function"; // left: widens-type
}

export function describeAll(names: string[]): string {
  // An overload limitation: the public signatures have checked this.
  return JSON.stringify(names as any); // left: explained
}
