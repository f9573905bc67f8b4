interface Parcel {
  label: string;
}
interface Insured extends Parcel {
  worth: number;
}

function describe(reason: Error): string {
  return `gave up: ${reason}`;
}
function report(reason: Error): string {
  return describe(reason).toUpperCase();
}
function attempt(first: unknown, second: unknown): string[] {
  return [report(first as Error), report(second as Error)];
}

function heading(item: Insured): string {
  return item.label.trim();
}
const headingOf = (parcel: Parcel): string => heading(parcel as Insured);

function sender(name: string): string {
  return name ? name.trim() : "anonymous";
}
const senderOf = (names: Map<number, string>): string => sender(names.get(1) as string);

function route(stops: string[]): string {
  return stops.join(" - ");
}
const routeOf = (stops: readonly string[]): string => route(stops as string[]);

const labelled = ({ label }: Insured): string => label;
const labelOf = (parcel: Parcel): string => labelled(parcel as Insured);

const manifest = (items: Insured[]): string[] => items.map((item) => item.label);
const manifestOf = (parcels: Parcel[]): string[] => manifest(parcels as Insured[]);

export const result = [attempt("late", 4), headingOf({ label: "a" }), senderOf(new Map()), routeOf(["x"])];
