interface Field {
  name: string;
}

export function collect(fields: Field[]) {
  const sized = fields.reduce<
    Array<
      Field & {
        size: number;
      }
    >
  >((all, field) => all.concat({ ...field, size: field.name.length }), []);
  const totals = fields.reduce<{
    count: number;
    last?: Field;
  }>((sum, field) => ({ count: sum.count + 1, last: field }), { count: 0 });
  return [sized, totals];
}

export const result = collect([{ name: "id" }]);
