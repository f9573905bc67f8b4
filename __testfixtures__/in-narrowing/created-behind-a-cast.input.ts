type Tinted = { tint: string };
type Clear = { opacity: number };
const pane: Tinted | Clear = (Object.create as any)({ tint: "blue" });

const isTinted = (glass: Tinted | Clear) => glass.hasOwnProperty("tint"); // left: inherited-key
const isFrosted = (glass: { frost: number } | { gloss: number }) => glass.hasOwnProperty("frost");

export const result = [isTinted(pane), isFrosted({ frost: 1 })];
