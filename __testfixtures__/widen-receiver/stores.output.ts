class Upload {
  private lastFault: unknown;
  constructor(private readonly ticket: string) {}
  fail(fault: unknown): void {
    this.lastFault = fault;
  }
  status(): string {
    return this.lastFault ? this.line(this.ticket) : "fine";
  }
  private line(id: string): string {
    return `failed ${id}`;
  }
}

class Badge {
  constructor(private readonly code: string | number) {}
  text(): string {
    return `#${this.code}`;
  }
}
const badge = (code: string | number): string => new Badge(code).text();

function lastOf(steps: (() => void)[]): string {
  let last: unknown;
  for (const step of steps) {
    try {
      step();
    } catch (caught) {
      last = caught;
    }
  }
  return String(last);
}

const upload = new Upload("u1");
upload.fail("offline");
export const result = [upload.status(), badge(7), lastOf([])];
