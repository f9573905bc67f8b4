interface Option { optionLabel: string }
interface Menu { menuItems: Option[] }
const isMenu = (entry: Option | Menu) => (entry as Menu).menuItems !== undefined;
function menusOf(field: any) {
  const entries: (Option | Menu)[] = (field as any).menuEntries;
  return entries.map((entry) => isMenu(entry));
}

// A rejection can be a string, whatever the handler is cast to.
interface Lapse { lapseMinutes: number }
interface Refusal { refusedBy: string }
const isLapse = (cause: Lapse | Refusal) => (cause as Lapse).lapseMinutes !== undefined;
const rejected = { catch: (handler: (cause: never) => boolean) => handler("no" as never) }; // left: silences-mismatch

// `NaN` is written out as `null`.
type Billed = { billing: "billed"; billedCents: number };
const bodyOf = (order: Billed | { billing: "free" }): string =>
  (JSON as any).stringify([(order as Billed).billedCents / 100]); // left: passed-on

export const result = [bodyOf({ billing: "free" }), menusOf({ menuEntries: ["red"] }), rejected.catch(isLapse as any)];
