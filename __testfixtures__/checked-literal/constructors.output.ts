export function make(): unknown[] {
  const sizes = new Map<string, number>();
  const later = new Promise<number>((resolve) => resolve(1));
  return [sizes, later];
}
