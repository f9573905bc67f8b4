let codec: { name: string };

function load(): void {
  codec = { name: "zstd" };
}

export function describe(): string {
  const options: { level?: number } = {};
  load();
  options.level = 1;
  return `${codec.name} ${options.level}`;
}
