type List = { kind: "list"; depth: number; isOrdered: boolean; marks: string[] };
interface Item { parent?: List | { kind: "page"; depth: number } }

function indentOf(item: Item): number {
  const depth = item.parent!.depth;
  return item.parent?.kind === "list" && item.parent.isOrdered ? depth + 1 : depth;
}

const isNumbered = (item: Item) => item.parent!.kind === "list" && (item.parent as List).isOrdered; // left: proven-already
function bullet(item: Item): string {
  try {
    return isNumbered(item) ? "1." : "-";
  } catch {
    return "";
  }
}

function markCount(item: Item): number {
  switch (item.parent!.kind) {
    case "list":
      return (item.parent as List).marks.length; // left: proven-already
    default:
      return 0;
  }
}

const items: Item[] = [{ parent: { kind: "page", depth: 0 } }, { parent: { kind: "list", depth: 1, isOrdered: true, marks: [] } }];
export const result = [items.map(indentOf), items.map(markCount), [...items, {}].map(bullet)];
