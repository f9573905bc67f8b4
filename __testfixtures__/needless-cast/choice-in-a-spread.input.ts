export function all(first: string[], isWanted: boolean): string[] {
  return ["last", ...((isWanted ? first : []) as string[])];
}
