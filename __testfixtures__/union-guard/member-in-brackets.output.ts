export function isUnder(row: { _id: string | number }, prefix: string): boolean {
  if (typeof row["_id"] !== "string") throw new TypeError("Expected row._id to be a string");
  return row["_id"].startsWith(prefix);
}
