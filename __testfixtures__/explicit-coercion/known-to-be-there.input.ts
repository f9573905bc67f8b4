interface Query {
  has(key: string): boolean;
  get(key: string): string | null;
}

export function paging(query: Query): number[] {
  if (!query.has("skip")) return [];
  return [
    parseInt(query.get("skip") as string), // left: passed-on
    parseInt(query.get("limit") as string),
  ];
}
