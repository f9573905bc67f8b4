const ports = new Map([["http", { port: 80 }]]);

function portOf(name: string): number {
  const service = ports.get(name) as { port: number };
  return service.port;
}
const major = (version: string): string => (/^\d+/.exec(version) as RegExpExecArray)[0];

export const result = [portOf("http"), major("12.1")];
export const wrong = () => major("x");
