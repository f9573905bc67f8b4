export function retriesOf(config: { resync?: boolean }): number {
  const resync =
    "resync" in config
      ? (config.resync as boolean) // assumes that the user gives the right type // left: explained
      : true;
  return resync ? 3 : 0;
}
