type Paid = { state: "paid"; cents: number; note?: string; refund?: () => string };
type Invoice = Paid | { state: "open" } | { state: "void" };

const log: unknown[] = [];
const probes = [
  (invoice: Invoice) => !(invoice as Paid).cents,
  (invoice: Invoice) => !!(invoice as Paid).note,
  (invoice: Invoice) => (invoice as Paid).cents > 5,
  (invoice: Invoice) => (invoice as Paid).cents !== 0,
  (invoice: Invoice) => (invoice as Paid).cents === undefined,
  (invoice: Invoice) => (invoice as Paid).note == null,
  (invoice: Invoice) => typeof (invoice as Paid).note === "string",
  (invoice: Invoice) => (invoice as Paid).cents ?? -1,
  (invoice: Invoice) => (invoice as Paid).note ?? "none",
  (invoice: Invoice) => (invoice as Paid).cents || 7,
  (invoice: Invoice) => (invoice as Paid).cents && (invoice as Paid).cents + 1,
  (invoice: Invoice) => (invoice as Paid).note?.length,
  (invoice: Invoice) => {
    (invoice as Paid).refund?.();
  },
];
const invoices: Invoice[] = [
  { state: "open" },
  { state: "paid", cents: 0, note: "" },
  { state: "paid", cents: 9, note: "n", refund: () => String(log.push("refund")) },
];
export const result = [probes.map((probe) => invoices.map((invoice) => probe(invoice))), log];
