interface Row { id: number; next?: Row; make: () => typeof Date }
declare const row: Row;
declare const maybe: Row | undefined;
declare const count: number;
declare function each(visit: () => Row): void;

export function forms(): unknown[] {
  each(() => <Row>{ id: 1, make: row.make });
  return [
    ((count + 1) as number) * 2,
    (count as number) ** 2,
    (-count as number) ** 2,
    - (-count as number),
    (1 as number).toFixed(),
    new (row.make() as typeof Date)(),
    (maybe?.next as Row | undefined)?.id,
    ((maybe ?? row) as Row).id,
    typeof(count as number),
  ];
}
export function spread(): number {
  return (
    count + // the rows
    1
  ) as number;
}
export const kept = count /* rows */ as /* always */ number;
