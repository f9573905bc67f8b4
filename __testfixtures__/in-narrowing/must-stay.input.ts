class Cached { get size() { return 1; } }
interface Stored { size: number; key: string }
interface Settings { theme: string }
const defaults: Settings = { theme: "dark" };

export const isStored = (entry: Cached | Stored) => entry.hasOwnProperty("size"); // left: inherited-key
export const isBuilt = (entry: Stored | Settings) => entry.hasOwnProperty("toString"); // left: inherited-key
export const isNamed = (entry: Stored | string) => entry.hasOwnProperty("key"); // left: primitive-receiver
export const isSet = (settings: Settings | Stored) => settings.hasOwnProperty("theme"); // left: inherited-key
export const isKnown = (counts: Record<string, number>) => counts.hasOwnProperty("total"); // left: nothing-to-narrow
export const isListed = (counts: Record<string, number>, key: string) => counts.hasOwnProperty(key);
export const inherit = (): Settings => Object.create(defaults);
