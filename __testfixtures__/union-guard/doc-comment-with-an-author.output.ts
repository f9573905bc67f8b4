// Adapted from a tree library.

function isTreeBranch(value: TreeBranch | TreeTip): value is TreeBranch {
  return value.kind === "branch";
}

/**
 * The size of a branch.
 * @author The tree's maintainers
 */
export function sizeOfBranch(node: TreeBranch | TreeTip): number {
  if (!isTreeBranch(node))
    throw new TypeError("Expected node to be a TreeBranch");
  return node.children.length;
}

type TreeBranch = { kind: "branch"; children: TreeTip[] };
type TreeTip = { kind: "tip" };
