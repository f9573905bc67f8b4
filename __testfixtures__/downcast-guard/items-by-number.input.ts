function isFlag(input: unknown): boolean {
  return (input as string[])[0] === "-"; // left: from-unknown
}
function isImage(input: object): boolean {
  return (input as number[])[0] === 137; // left: to-subtype
}
function isRooted(input: unknown): boolean {
  return (input as string)[0] === "/"; // left: from-unknown
}

export const result = [isFlag("-v"), isImage(Uint8Array.of(137)), isRooted(["/"])];
