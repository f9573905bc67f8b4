const ports = new Map([["http", { port: 80 }]]);

function portOf(name: string): number {
  const service = ports.get(name);
  if (!service) throw new TypeError("Expected service to be defined");
  return service.port;
}

function expectDefined<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new TypeError("Expected value to be defined");
  return value;
}

const major = (version: string): string => expectDefined(/^\d+/.exec(version))[0];

export const result = [portOf("http"), major("12.1")];
export const wrong = () => major("x");
