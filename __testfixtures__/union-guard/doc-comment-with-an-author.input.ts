// Adapted from a tree library.

/**
 * The size of a branch.
 * @author The tree's maintainers
 */
export function sizeOfBranch(node: TreeBranch | TreeTip): number {
  return (node as TreeBranch).children.length;
}

type TreeBranch = { kind: "branch"; children: TreeTip[] };
type TreeTip = { kind: "tip" };
