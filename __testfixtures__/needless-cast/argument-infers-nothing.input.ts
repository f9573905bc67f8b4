interface Key<T> {
  readonly sample?: T;
}
interface Options<T> {
  readonly retries?: number;
  readonly initial?: T;
}
declare function inject<T>(key: Key<T> | string): T | undefined;
declare function query<T>(options: Options<T>): T[];

export function size(key: Key<string>): number {
  const title = inject("title") as string | undefined; // left: feeds-inference
  const rows = query({ retries: 2 }) as string[]; // left: feeds-inference
  const keyed = inject(key) as string | undefined;
  const seeded = query({ initial: String(key) }) as string[];
  return (title?.length ?? 0) + rows.map((row) => row.length).length + (keyed?.length ?? 0) + seeded.length;
}

declare function findAll<T = unknown>(selector: string): Iterable<T>;
declare function find<T = unknown>(selector: string): T | null;
declare function show(title: string | null): void;

export function titles(): number {
  const all = Array.from(findAll("h1")) as string[]; // left: feeds-inference
  const counted = Array.from(findAll("h2")) as string[];
  show(find("h3") as string); // left: passed-on
  return all.map((title) => title.length).length + counted.length;
}
