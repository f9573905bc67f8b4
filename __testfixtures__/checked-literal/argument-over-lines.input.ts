interface Field {
  name: string;
}

export function collect(fields: Field[]) {
  const sized = fields.reduce(
    (all, field) => all.concat({ ...field, size: field.name.length }),
    [] as Array<
      Field & {
        size: number;
      }
    >,
  );
  const totals = fields.reduce(
    (sum, field) => ({ count: sum.count + 1, last: field }),
    { count: 0 } as {
      count: number;
      last?: Field;
    },
  );
  return [sized, totals];
}

export const result = collect([{ name: "id" }]);
