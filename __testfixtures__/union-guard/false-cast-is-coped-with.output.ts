interface Text {
  kind: "text";
  text: string;
}
interface Image {
  kind: "image";
  width: number;
  tags: string[];
}
type Block = Text | Image;
const image: Block = { kind: "image", width: 1, tags: [] };
const text: Block = { kind: "text", text: "" };

const sorted = (rows: { rank?: number }[]) => rows.sort((a, b) => (a.rank as number) - (b.rank as number)); // left: passed-on, passed-on

function double(block: Block): number {
  const size = (block as Image).width * 2; // left: passed-on
  return block.kind === "image" ? size : 0;
}

function total(block: Block): number {
  let sum = 0;
  sum += (block as Image).width; // left: passed-on
  return sum || 0;
}

function complete(block: Block): void {
  Object.assign(block, { tags: [] });
}

function count(block: Block): number {
  complete(block);
  if (!("tags" in block)) throw new TypeError("Expected block to have tags");
  return block.tags.length;
}

export const result = [sorted([{}, { rank: 1 }]), double(text), total(text), count({ ...text }), count(image)];
