export function pick(given: string[] | undefined, all: string[], isAll: boolean) {
  const some = given ?? [];
  const chosen = isAll ? all : [];
  const both = isAll ? ([] as string[]) : ([] as string[]); // left: widens-type, widens-type
  const mixed = given ?? ([] as (string | number)[]); // left: widens-type
  return [some, chosen, both, mixed];
}
