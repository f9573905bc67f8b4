class Upload {
  private lastFault: Error | undefined;
  constructor(private readonly ticket: string) {}
  fail(fault: unknown): void {
    this.lastFault = fault as Error;
  }
  status(): string {
    return this.lastFault ? this.line(this.ticket) : "fine";
  }
  private line(id: string): string {
    return `failed ${id}`;
  }
}

class Badge {
  constructor(private readonly code: string) {}
  text(): string {
    return `#${this.code}`;
  }
}
const badge = (code: string | number): string => new Badge(code as string).text();

function lastOf(steps: (() => void)[]): string {
  let last: Error | undefined;
  for (const step of steps) {
    try {
      step();
    } catch (caught) {
      last = caught as Error;
    }
  }
  return String(last);
}

const upload = new Upload("u1");
upload.fail("offline");
export const result = [upload.status(), badge(7), lastOf([])];
