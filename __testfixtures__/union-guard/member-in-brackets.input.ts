export function isUnder(row: { _id: string | number }, prefix: string): boolean {
  return (row["_id"] as string).startsWith(prefix);
}
