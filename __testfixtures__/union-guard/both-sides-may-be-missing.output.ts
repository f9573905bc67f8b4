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

function isText(value: Block): value is Text {
  return value.kind === "text";
}

const differs = (a: Block, b: Block): boolean => (isText(a) ? a.text : undefined) !== (isText(b) ? b.text : undefined);
const isFirst = (a: Block, names: string[]): boolean => (isText(a) ? a.text : undefined) === names[0];

export const result = [differs(image, image), differs(image, text), isFirst(image, [])];
