interface Themed { accent: string }
interface Bare { bare: true }
const inherit = <T extends object>(parent: T): T => Object.create(parent);
const isThemed = (scope: Themed | Bare) => scope.hasOwnProperty("accent"); // left: inherited-key

interface Sized { gutter: number }
const base: Sized = { gutter: 1 };
const derived: Partial<Sized> & { __proto__?: Sized } = { __proto__: base };
const isSized = (scope: Partial<Sized>) => scope.hasOwnProperty("gutter"); // left: inherited-key

export const result = [isThemed(inherit({ accent: "red" })), isSized(derived)];
