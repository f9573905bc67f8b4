interface Parcel {
  label: string;
}

function describe(reason: unknown): string {
  return `gave up: ${reason}`;
}
function report(reason: unknown): string {
  return describe(reason).toUpperCase();
}
function attempt(first: unknown, second: unknown): string[] {
  return [report(first), report(second)];
}

function heading(item: Parcel): string {
  return item.label.trim();
}
const headingOf = (parcel: Parcel): string => heading(parcel);

function sender(name: string | undefined): string {
  return name ? name.trim() : "anonymous";
}
const senderOf = (names: Map<number, string>): string => sender(names.get(1));

function route(stops: readonly string[]): string {
  return stops.join(" - ");
}
const routeOf = (stops: readonly string[]): string => route(stops);

const labelled = ({ label }: Parcel): string => label;
const labelOf = (parcel: Parcel): string => labelled(parcel);

const manifest = (items: Parcel[]): string[] => items.map((item) => item.label);
const manifestOf = (parcels: Parcel[]): string[] => manifest(parcels);

export const result = [attempt("late", 4), headingOf({ label: "a" }), senderOf(new Map()), routeOf(["x"])];
