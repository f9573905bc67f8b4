type List = { kind: "list"; isOrdered: boolean };
interface Item { parent?: List | { kind: "page" } }

const isNumbered = (item: Item) => item.parent!.kind === "list" && (item.parent as List).isOrdered;

function bullet(item: Item): string {
  try {
    return item.parent!.kind === "list" && (item.parent as List).isOrdered ? "1." : "-"; // left: proven-already
  } catch {
    return "";
  }
}

const items: Item[] = [{ parent: { kind: "page" } }, { parent: { kind: "list", isOrdered: true } }];
export const result = [items.map(isNumbered), [...items, {}].map(bullet)];
