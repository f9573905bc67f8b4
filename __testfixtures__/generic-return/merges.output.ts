export function overlay<T extends object, U extends object>(
  base: T,
  patch: U,
): Omit<T, keyof U> & U {
  return { ...base, ...patch };
}
export function numbered<T extends object>(
  row: T,
  id: number,
): Omit<T, "id"> & { id: number } {
  return { ...row, id };
}
export function equip<T extends object, U extends object>(
  unit: T,
  gear: U,
): Omit<T, keyof U> & U {
  return Object.assign(unit, gear);
}
export function seen<T extends object>(
  row: T,
): Omit<T, "seen"> & { seen: boolean } {
  return Object.assign({}, row, { seen: true });
}
export const result: string = overlay({ size: 1 }, { size: "large" }).size;
