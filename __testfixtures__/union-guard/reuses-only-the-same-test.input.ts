interface File { type: "file"; size: number }
interface Link { type: "link"; target: string }
type Node = File | Link;

function isLarge(node: Node): node is File {
  return node.type === "file" && node.size > 9;
}
const pointsElsewhere = (node: Node): node is Link => node.type === "link";

function bits(node: Node): number {
  return (node as File).size * 8;
}
function depth(node: Node): number {
  return (node as Link).target.split("/").length;
}

export const result = [bits({ type: "file", size: 1 }), depth({ type: "link", target: "a/b" }), isLarge({ type: "file", size: 1 })];
