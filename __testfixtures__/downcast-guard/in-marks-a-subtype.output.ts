interface Item { sku: string }
interface Bundle extends Item { parts: Item[] }

function isBundle(value: Item): value is Bundle {
  return "parts" in value;
}

const count = (item: Item) => (isBundle(item) ? item.parts.length : 0);

function firstPart(item: Item): Item | undefined {
  if (!isBundle(item)) return undefined;
  return item.parts[0];
}

const bundle: Bundle = { sku: "b", parts: [{ sku: "a" }] };
export const result = [bundle, { sku: "c" }].map((item) => [count(item), firstPart(item)]);
