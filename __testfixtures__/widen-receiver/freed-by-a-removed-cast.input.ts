class Printer {
  private lastFault: Error | undefined;

  fail(fault: unknown): void {
    this.lastFault = fault as Error;
  }

  status(): string {
    return (this as any).lastFault ? "stuck" : "fine";
  }
}

export const result = new Printer().status();
