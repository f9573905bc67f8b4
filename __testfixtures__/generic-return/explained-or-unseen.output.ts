/** @returns {any} whatever the plugin gave */
export function pass(value: any): any { // left: explained
  return value;
}
// Plugins rely on this being any, so keep it.
export const version = (): any => 3; // left: explained
/** Gives any item that is left, if any. */
export function rest<T>(items: T[]): T[] {
  return items.slice(1);
}
export const label: (id: number) => string = (id): any => `#${id}`; // left: fixed-signature
