export function make(): unknown[] {
  const sizes = new Map() as Map<string, number>;
  const later = new Promise((resolve) => resolve(1)) as Promise<number>;
  return [sizes, later];
}
