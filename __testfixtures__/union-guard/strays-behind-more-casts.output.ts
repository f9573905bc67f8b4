interface Option { optionLabel: string }
interface Menu { menuItems: Option[] }

function hasMenuItems(value: Option | Menu): value is Menu {
  return typeof value === "object" && value !== null && "menuItems" in value;
}

const isMenu = (entry: Option | Menu) => hasMenuItems(entry) && entry.menuItems !== undefined;
function menusOf(field: any) {
  const entries: (Option | Menu)[] = field.menuEntries;
  return entries.map((entry) => isMenu(entry));
}

// A rejection can be a string, whatever the handler is cast to.
interface Lapse { lapseMinutes: number }
interface Refusal { refusedBy: string }

function hasLapseMinutes(value: Lapse | Refusal): value is Lapse {
  return typeof value === "object" && value !== null && "lapseMinutes" in value;
}

const isLapse = (cause: Lapse | Refusal) =>
  hasLapseMinutes(cause) && cause.lapseMinutes !== undefined;
const rejected = { catch: (handler: (cause: never) => boolean) => handler("no" as never) }; // left: silences-mismatch

// `NaN` is written out as `null`.
type Billed = { billing: "billed"; billedCents: number };
const bodyOf = (order: Billed | { billing: "free" }): string =>
  JSON.stringify([(order as Billed).billedCents / 100]); // left: passed-on

export const result = [bodyOf({ billing: "free" }), menusOf({ menuEntries: ["red"] }), rejected.catch(isLapse)];
