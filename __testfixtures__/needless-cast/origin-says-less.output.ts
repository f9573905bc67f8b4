// options: {"lib":["es2023","dom"]}
interface Style {
  position?: "absolute" | "fixed";
}
const apply = (style: Style) => Object.keys(style).length;

const changing = { position: "absolute" };
changing.position = String(Date.now());
apply(changing as Style); // left: unrelated-types

const reset = { position: "fixed" as any }; // left: silences-mismatch
Object.assign(reset, { position: "static" });
apply(reset);

export const blanks = (size: number) => new Array(size).fill(null) as string[]; // left: from-any
export const parsed = (size: number) => new Array(size).fill(JSON.parse("1")) as string[]; // left: from-any

export function listen(input: HTMLInputElement, keys: string[]): void {
  input.addEventListener("change", (event: Event) => keys.push((event as KeyboardEvent).key)); // left: to-foreign-class
}
