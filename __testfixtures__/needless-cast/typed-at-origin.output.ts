// options: {"lib":["es2023","dom"]}
interface Style {
  position?: "absolute" | "fixed";
  align?: "left" | "center";
}
const apply = (style: Style) => Object.keys(style).length;

const overlay: Style = { position: "absolute" };
apply(overlay);

const styles = { title: { align: "center" as const } };
apply(styles.title);

export const zeros = (size: number) => new Array<number>(size).fill(0);

export function listen(input: HTMLInputElement, keys: string[]): void {
  input.addEventListener("keydown", (event) => keys.push(event.key));
}
