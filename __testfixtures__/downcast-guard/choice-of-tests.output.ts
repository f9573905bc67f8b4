type Collation =
  | { by?: "bytes" }
  | { by?: "locale"; locale?: string; options?: object }
  | { by: "custom"; compare: () => number };
type Order = Collation & { direction: "up" | "down" };
type ByLocale = Order & { by: "locale"; locale?: string; options?: object };

const tagOf = (locale: string | undefined): string => locale ?? "en";
const sizeOf = (options: object | undefined): number => Object.keys(options ?? {}).length;

function describe(order: Order): string {
  const tag = tagOf("locale" in order ? order.locale : undefined);
  return tag + sizeOf("options" in order ? order.options : undefined);
}

function tag(order: Order): string {
  return tagOf("locale" in order ? order.locale : undefined);
}

function inOneGo(order: Order): string {
  return (
    tagOf((order as ByLocale).locale) + // left: reads-worse
    sizeOf((order as ByLocale).options) // left: shares-value
  );
}

export const result = [inOneGo({ direction: "up" }), describe({ by: "locale", locale: "de", direction: "up" }), tag({ direction: "up" })];
