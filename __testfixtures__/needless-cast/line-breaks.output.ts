interface Options { retries: number; names: string[] }
export function describe(options: Options): string {
  const retries = options.retries;
  const count = options.names.length;
  const names = options.names
    .map((name) => name.trim())
    .join();
  return names + retries + count;
}
