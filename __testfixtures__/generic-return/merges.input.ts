export function overlay(base: any, patch: any): any {
  return { ...base, ...patch };
}
export function numbered(row: any, id: number): any {
  return { ...row, id };
}
export function equip(unit: any, gear: any): any {
  return Object.assign(unit, gear);
}
export function seen(row: any): any {
  return Object.assign({}, row, { seen: true });
}
export const result: string = overlay({ size: 1 }, { size: "large" }).size;
