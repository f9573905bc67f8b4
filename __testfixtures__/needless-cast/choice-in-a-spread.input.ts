export function all(first: string[], second: string[], isWanted: boolean): string[] {
  return [
    "last",
    ...((isWanted
      ? first
      : second) as string[]),
  ];
}
