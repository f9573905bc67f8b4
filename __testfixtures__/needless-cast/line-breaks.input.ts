interface Options { retries: number; names: string[] }
export function describe(options: Options): string {
  const retries = (options as unknown as { retries: number; delay?: number })
    .retries;
  const count =
    options.names.length as unknown as Options["names"]["length"] as Options["retries"] as Options["retries"] as number;
  const names = (options as Options).names
    .map((name) => name.trim())
    .join();
  return names + retries + count;
}
