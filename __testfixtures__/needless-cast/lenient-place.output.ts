interface Settings {
  size?: number;
}
enum Level {
  Low,
  High,
}
const nameOf = (level: Level) => Level[level].toLowerCase();

export function parse(raw: object): Settings {
  return raw as Settings; // left: widens-type
}

export function fromQuery(query: Record<string, string>): Settings {
  return query as unknown as Settings; // left: widens-type
}

export function describe(text: string): string[] {
  const level = Number(text) as Level; // left: widens-type
  return [nameOf(level), nameOf(text.length as Level), String(text.length)]; // left: widens-type
}
