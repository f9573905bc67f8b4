interface Row { id: number; next?: Row; make: () => typeof Date }
declare const row: Row;
declare const maybe: Row | undefined;
declare const count: number;
declare function each(visit: () => Row): void;

export function forms(): unknown[] {
  each(() => ({ id: 1, make: row.make }));
  return [
    (count + 1) * 2,
    count ** 2,
    (-count) ** 2,
    - -count,
    (1).toFixed(),
    new (row.make())(),
    maybe?.next?.id,
    (maybe ?? row).id,
    typeof count,
  ];
}
export function spread(): number {
  return (
    count + // the rows
    1
  );
}
export const kept = count /* rows */ /* always */;
