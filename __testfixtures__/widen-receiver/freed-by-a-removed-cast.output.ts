class Printer {
  private lastFault: unknown;

  fail(fault: unknown): void {
    this.lastFault = fault;
  }

  status(): string {
    return this.lastFault ? "stuck" : "fine";
  }
}

export const result = new Printer().status();
