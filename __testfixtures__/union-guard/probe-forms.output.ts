type Paid = { state: "paid"; cents: number; note?: string; refund?: () => string };
type Invoice = Paid | { state: "open" } | { state: "void" };

const log: unknown[] = [];

function isPaid(value: Invoice): value is Paid {
  return value.state === "paid";
}

const probes = [
  (invoice: Invoice) => !isPaid(invoice) || !invoice.cents,
  (invoice: Invoice) => isPaid(invoice) && !!invoice.note,
  (invoice: Invoice) => isPaid(invoice) && invoice.cents > 5,
  (invoice: Invoice) => !isPaid(invoice) || invoice.cents !== 0,
  (invoice: Invoice) => !isPaid(invoice) || invoice.cents === undefined,
  (invoice: Invoice) => !isPaid(invoice) || invoice.note == null,
  (invoice: Invoice) => isPaid(invoice) && typeof invoice.note === "string",
  (invoice: Invoice) => (isPaid(invoice) ? invoice.cents : -1),
  (invoice: Invoice) => (isPaid(invoice) ? invoice.note : undefined) ?? "none",
  (invoice: Invoice) => (isPaid(invoice) && invoice.cents) || 7,
  (invoice: Invoice) => (isPaid(invoice) ? invoice.cents && invoice.cents + 1 : undefined),
  (invoice: Invoice) => (isPaid(invoice) ? invoice.note?.length : undefined),
  (invoice: Invoice) => {
    if (isPaid(invoice)) invoice.refund?.();
  },
];
const invoices: Invoice[] = [
  { state: "open" },
  { state: "paid", cents: 0, note: "" },
  { state: "paid", cents: 9, note: "n", refund: () => String(log.push("refund")) },
];
export const result = [probes.map((probe) => invoices.map((invoice) => probe(invoice))), log];
