interface Folder { kind: "folder"; children: Item[] }
interface Page { kind: "page"; words: number }
type Item = Folder | Page;

function hasChildren(item: Item): item is Folder {
  return item.kind === "folder";
}
const isLong = (item: Item): boolean => item.kind === "page" && item.words > 9;
const size = (page: Page): number => page.words;

const total = (item: Item): number =>
  hasChildren(item) ? item.children.map(total).length : size(item);
const longSize = (item: Item): number => (isLong(item) ? size(item as Page) : 0); // left: passed-on

export const result = [total({ kind: "folder", children: [{ kind: "page", words: 2 }] }), longSize({ kind: "page", words: 1 })];
