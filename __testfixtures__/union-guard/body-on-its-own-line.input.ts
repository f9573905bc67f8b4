export function width(name: string | undefined, limit: number): number {
  if (limit < 0)
    return 0
  if (limit > 80)
    return 80
  return Math.min(limit, 1) + (name as string).length
}

export function first(names: string[] | undefined): string {
  return (names as string[]).join()
}
