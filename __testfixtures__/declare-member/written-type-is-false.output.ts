export function boot(): unknown {
  const state = (window as any).bootState; // left: missing-member
  (window as any).bootState = false; // left: missing-member
  return state;
}

export function stubTracker(): void {
  (window as any).tracker = (window as any).tracker || function () {}; // left: missing-member, reads-worse
}

export class Session {
  private readonly id = 1;

  start(): void {
    (this as any).owner = { user: "anonymous" }; // left: missing-member
    (this as any).events = ["start"]; // left: missing-member
  }

  signIn(user: { id: number }, event: any): void {
    (this as any).owner.user = user; // left: missing-member
    (this as any).events.push(event); // left: missing-member
  }

  count(rows: any[]): void {
    let sum = 0;
    for (const row of rows) sum += row.amount;
    (this as any).lastTotal = sum; // left: missing-member
  }
}
