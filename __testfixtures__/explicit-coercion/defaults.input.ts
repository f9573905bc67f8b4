// options: {"lib":["es2023","dom"]}
const query = new URLSearchParams("seen=[1]");
const load = (key: string): unknown => JSON.parse(query.get(key) as string);

function loadOr(key: string, fallback: unknown): unknown {
  try {
    return JSON.parse(query.get(key) as string); // left: passed-on
  } catch {
    return fallback;
  }
}

const texts: Record<string, string> = {};
const stored = (key: string): string | null => texts[key];
export const loadOwn = (key: string): unknown => JSON.parse(stored(key) as string); // left: passed-on

const hasItems = (list?: string[]) => (list?.length as number) > 0;
const isCounted = (list?: string[]) => (list?.length as number) >= 0; // left: not-repeatable

function stop(timer: number | null): void {
  clearTimeout(timer as number);
}

export const result = [load("seen"), load("new"), loadOr("new", 1), hasItems(), hasItems(["a"]), isCounted(), stop(null)];
