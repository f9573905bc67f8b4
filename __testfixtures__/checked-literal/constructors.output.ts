export function make(): unknown[] {
  const sizes: Map<string, number> = new Map();
  const later: Promise<number> = new Promise((resolve) => resolve(1));
  return [sizes, later];
}
