function fail(status: number, body: any): never {
  const error: Error & { status?: number; body?: unknown } = new Error(
    "failed",
  );
  error.status = status;
  error.body = body;
  throw error;
}

function encode(pairs: [string, number][]): string {
  const fields: Record<string, unknown> = {};
  for (const [key, value] of pairs) fields[key] = value;
  return JSON.stringify(fields);
}

function query(page: number): string {
  const filter: Record<string, unknown> = {};
  filter.page = page;
  return JSON.stringify(filter);
}

export function handedOut(page: number) {
  const filter = {} as any; // left: silences-mismatch
  filter.page = page;
  return filter;
}

export function passedOff(page: string): { page: number } {
  const filter = {} as any; // left: silences-mismatch
  filter.page = page;
  return filter;
}

export function request(token: string) {
  const headers = {} as any; // left: silences-mismatch
  headers.token = token;
  return { method: "GET", headers };
}

export function patched(age: string): { age?: number } {
  const patch = {} as any; // left: silences-mismatch
  patch.age = age;
  return { ...patch };
}

export function onlyRead(): boolean {
  const error = new RangeError("far");
  (error as any).seen = true; // left: missing-member
  return (error as any).reported.done; // left: missing-member
}

export function lost(x: number, y: number): never {
  const error = new RangeError("lost");
  (error as any).place = { x, y }; // left: missing-member
  throw error;
}

export const later = () => fail(500, "");
export const result = [encode([["a", 1]]), query(2)];
