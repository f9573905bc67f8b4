// Each function is called under a `catch` that never names it, and that turns `null` away.
function attempt<T>(job: () => T, fallback: T): T {
  try {
    return job();
  } catch {
    return fallback;
  }
}
const isEnabled = (stored: unknown) => attempt(() => (stored as { off?: boolean }).off !== true, false); // left: tested-later
const isShown = (stored: unknown) => attempt(() => (stored as { shy?: boolean }).shy !== true, false); // left: tested-later

const route = (handler: (body: unknown) => number) => (text: string): number => {
  try {
    return handler(JSON.parse(text));
  } catch {
    return 400;
  }
};
const webhook = route((body) => ((body as { event?: string }).event === "ping" ? 204 : 202)); // left: tested-later

function onPush(body: unknown): number {
  return (body as { ref?: string }).ref === "main" ? 200 : 202; // left: tested-later
}
const byName: Record<string, (body: unknown) => number> = { push: onPush };

class Hub {
  private readonly listeners: ((body: unknown) => number)[] = [];
  on(listener: (body: unknown) => number): this {
    this.listeners.push(listener);
    return this;
  }
  emit(name: string, text: string): number[] {
    try {
      return [byName[name], ...this.listeners].map((each) => each(JSON.parse(text)));
    } catch {
      return [400];
    }
  }
}
const hub = new Hub().on((body) => ((body as { draft?: boolean }).draft === true ? 204 : 202)); // left: tested-later

const twice = (job: (body: unknown) => boolean) => [job({}), job({ signed: true })];

function hasSigned(value: unknown): value is { signed: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "signed" in value
  );
}

const signed = twice((body) => hasSigned(body) && body.signed === true);

export const result = [isEnabled(null), isShown(null), webhook("null"), hub.emit("push", "null"), signed];
