function expectDefined<T>(value: T | null | undefined): T {
  if (value === null || value === undefined)
    throw new TypeError("Expected value to be defined")
  return value
}

export function width(name: string | undefined, limit: number): number {
  if (limit < 0)
    return 0
  if (limit > 80)
    return 80
  return Math.min(limit, 1) + expectDefined(name).length
}

export function first(names: string[] | undefined): string {
  if (!names)
    throw new TypeError("Expected names to be defined")
  return names.join()
}
