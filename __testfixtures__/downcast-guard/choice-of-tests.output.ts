type Collation =
  | { by?: "bytes" }
  | { by?: "locale"; locale?: string; options?: object }
  | { by: "custom"; compare: () => number };
type Order = Collation & { direction: "up" | "down" };

const tagOf = (locale: string | undefined): string => locale ?? "en";
const sizeOf = (options: object | undefined): number => Object.keys(options ?? {}).length;

function describe(order: Order): string {
  const tag = tagOf("locale" in order ? order.locale : undefined);
  return tag + sizeOf("options" in order ? order.options : undefined);
}

function tag(order: Order): string {
  return tagOf("locale" in order ? order.locale : undefined);
}

export const result = [describe({ by: "locale", locale: "de", direction: "up" }), tag({ direction: "up" })];
