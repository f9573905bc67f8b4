export function middle<T>(items: T[]) {
  return items[items.length >> 1];
}
export const overlay = <T extends object, U extends object>(
  base: T,
  patch: U,
): Omit<T, keyof U> & U => ({ ...base, ...patch });
export async function settle<T>(value: T | PromiseLike<T>): Promise<T> {
  return value;
}
export function count(items: any[]) {
  return items.length;
}
export function copy(value: any) {
  return JSON.parse(JSON.stringify(value));
}
export function idOf(row: any) {
  return row.id;
}
export const view = {
  render: (h: any) => h("div", "text"),
  filters: { same: (value: any) => value },
};
export function draw(h: any) {
  return h("div", { id: "main" });
}
export const result = middle(["a", "b"]).length;
