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

const differs = (a: Block, b: Block): boolean => (a as Text).text !== (b as Text).text; // left: tested-later, tested-later
const isFirst = (a: Block, names: string[]): boolean => (a as Text).text === names[0]; // left: tested-later

export const result = [differs(image, image), differs(image, text), isFirst(image, [])];
