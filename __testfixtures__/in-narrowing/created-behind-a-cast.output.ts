type Tinted = { tint: string };
type Clear = { opacity: number };
const pane: Tinted | Clear = Object.create({ tint: "blue" });

const isTinted = (glass: Tinted | Clear) => glass.hasOwnProperty("tint"); // left: inherited-key
const isFrosted = (glass: { frost: number } | { gloss: number }) => "frost" in glass;

export const result = [isTinted(pane), isFrosted({ frost: 1 })];
