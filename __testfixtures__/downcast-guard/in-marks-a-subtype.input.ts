interface Item { sku: string }
interface Bundle extends Item { parts: Item[] }

const count = (item: Item) => ("parts" in item ? (item as Bundle).parts.length : 0);

function firstPart(item: Item): Item | undefined {
  if (!("parts" in item)) return undefined;
  return (item as Bundle).parts[0];
}

const bundle: Bundle = { sku: "b", parts: [{ sku: "a" }] };
export const result = [bundle, { sku: "c" }].map((item) => [count(item), firstPart(item)]);
