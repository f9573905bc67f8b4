// options: {"lib":["es2023","dom"]}
interface Style {
  position?: "absolute" | "fixed";
  align?: "left" | "center";
}
const apply = (style: Style) => Object.keys(style).length;

const overlay = { position: "absolute" };
apply(overlay as Style);

const styles = { title: { align: "center" as any } };
apply(styles.title);

export const zeros = (size: number) => new Array(size).fill(0) as number[];

export function listen(input: HTMLInputElement, keys: string[]): void {
  input.addEventListener("keydown", (event: Event) => keys.push((event as KeyboardEvent).key));
}
