interface Server { host: string; port: number }

export const server = { host: "a" } as Server; // left: incomplete-literal
export function state(): number {
  const current = { errors: [] as string[], since: Date.now() }; // left: widens-type
  return current.errors.push("x");
}
