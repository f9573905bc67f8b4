type TreeFolder = { type: "folder"; cached: boolean; nextPage?: string };
type TreeEntry = TreeFolder | { type: "file" };

const unfetchedIn = (tree: TreeEntry[]): TreeFolder[] =>
  tree.filter((entry) => entry.type === "folder" && (!entry.cached || entry.nextPage)) as TreeFolder[];

const pagedIn = (tree: TreeEntry[]): TreeFolder[] =>
  tree.filter((entry) => entry.type === "folder" && entry.nextPage) as TreeFolder[];

const entries: TreeEntry[] = [{ type: "file" }, { type: "folder", cached: true, nextPage: "b" }];
export const result = [unfetchedIn(entries), pagedIn(entries)];
