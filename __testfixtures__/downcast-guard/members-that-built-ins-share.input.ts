function isEmpty(value: unknown): boolean {
  if (value == null) return true;
  return (value as string).length === 0; // left: others-have-member
}
function hasDash(value: unknown): boolean {
  if (!value) return false;
  return (value as string).includes("-"); // left: others-have-member
}
function shout(value: unknown): string {
  if (!value) return "";
  return (value as string).toUpperCase();
}
function isFilled<Row>(row: Row, key: keyof Row): boolean {
  return (row[key] as string).length > 0; // left: missing-member
}
function inBinary<Value>(value: Value): string {
  return (value as bigint).toString(2); // left: others-have-member
}
function isLong(text: string | object): boolean {
  return (text as string).length > 0; // left: members-look-alike
}
function hasBytes(body: number[] | ArrayBufferView): boolean {
  return (body as number[]).length > 0;
}
function seconds(time: number | object): number {
  return Math.round((time as number) / 1000); // left: others-have-member
}
function spell(parts: unknown): string {
  return (parts as string[]).join(":"); // left: others-have-member
}

export const result = [
  [isEmpty([]), hasDash(["-"]), shout("a"), isFilled({ tags: ["a"] }, "tags"), inBinary(5)],
  [isLong(["a"]), hasBytes(new Uint8Array(1)), seconds(new Date(5000)), spell(Uint8Array.of(1, 2))],
];
