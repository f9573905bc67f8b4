// A project before and after the fixes of a pass.
import { ts } from "ts-morph";
import { destination, type Rewrite } from "../model/edit.js";
import type { Context } from "../model/transform.js";
import { nodeAt } from "../syntax/nodes.js";

export interface Comparison {
  readonly before: Context;
  readonly after: Context;
  readonly rewrites: ReadonlyMap<string, Rewrite>;
}

/** The same node in the new text, found by a character that no edit replaced. */
export function counterpart(node: ts.Node, { after, rewrites }: Comparison): ts.Node | undefined {
  const { fileName } = node.getSourceFile();
  const file = after.program.getSourceFile(fileName);
  const placed = rewrites.get(fileName)?.placed ?? [];
  const isDeclaration = !ts.isExpression(node);
  const position = destination(placed, isDeclaration ? node.getStart() : node.end - 1);
  if (!file || position === undefined) return undefined;
  return ts.findAncestor(
    nodeAt(file, position),
    (at) => at.kind === node.kind && (isDeclaration || at.end === position + 1),
  );
}
