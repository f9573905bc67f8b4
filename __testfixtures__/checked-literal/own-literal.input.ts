const styles = { direction: "column" as "column", weight: 700 as 700 };
const lay = (style: { direction: "row" | "column"; weight: 400 | 700 }) => style.direction;

export const result = lay(styles);
