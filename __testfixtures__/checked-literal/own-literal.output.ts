const styles = { direction: "column" as const, weight: 700 as const };
const lay = (style: { direction: "row" | "column"; weight: 400 | 700 }) => style.direction;

export const result = lay(styles);
