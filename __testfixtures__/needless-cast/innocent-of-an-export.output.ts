// Only the second cast decides what the export returns.
export function pagingOf(query: Record<string, string | string[] | undefined>) {
  const limit = Number(query.limit) || 20;
  const search = (query.search as string) || ""; // left: changes-export
  return { limit, search };
}
