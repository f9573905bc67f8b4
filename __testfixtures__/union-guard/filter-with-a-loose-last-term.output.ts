type TreeFolder = { type: "folder"; cached: boolean; nextPage?: string };
type TreeEntry = TreeFolder | { type: "file" };

const unfetchedIn = (tree: TreeEntry[]): TreeFolder[] =>
  tree.filter(
    (entry): entry is TreeFolder => entry.type === "folder" && Boolean(!entry.cached || entry.nextPage)
  );

const pagedIn = (tree: TreeEntry[]): TreeFolder[] =>
  tree.filter((entry): entry is TreeFolder => entry.type === "folder" && Boolean(entry.nextPage));

const entries: TreeEntry[] = [{ type: "file" }, { type: "folder", cached: true, nextPage: "b" }];
export const result = [unfetchedIn(entries), pagedIn(entries)];
