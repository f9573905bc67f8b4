export function track(name: string): void {
  (globalThis as any).trackedNames = (globalThis as any).trackedNames || [];
  (globalThis as any).trackedNames.push(name);
}

// Other code will fill this field, with a type that no write here shows.
export function boot(): void {
  (globalThis as any).bootState = { shopper: null, visits: 0 }; // left: missing-member
}

// A new member would become a column.
export class Ledger {
  ledgerId = 1;
  audit(): void {
    (this as any).lastAudit = 5; // left: missing-member
  }
}
export type Column = keyof Ledger;

// Under its other name, the list is given a number.
export function retry(): void {
  (globalThis as any).retrySteps = []; // left: missing-member
  (globalThis as any).retrySteps.push("start"); // left: missing-member
  const steps = (globalThis as any).retrySteps; // left: missing-member
  steps.push(500);
}
