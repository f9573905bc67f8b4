declare const caught: unknown;
declare const maybe: string | undefined;
declare const word: string;
declare function store(value: any): void;

export function supplied(onFault: (fault: Error) => void): void {
  onFault(caught as Error); // left: from-unknown
}

const fallback = (fault: Error): string => String(fault);
export const defaults = { onFault: fallback };
fallback(caught as Error); // left: from-unknown

export class Job {
  fault?: Error;
  run(): string {
    this.fault = caught as Error; // left: from-unknown
    return this.show(caught as Error) + String(this.fault); // left: from-unknown
  }
  protected show(fault: Error): string {
    return String(fault);
  }
}

class Quiet {
  show(fault: Error): string {
    return String(fault);
  }
}
class Loud extends Quiet {
  override show(fault: Error): string {
    return fault.message;
  }
}
new Quiet().show(caught as Error); // left: from-unknown
export const loud: unknown = new Loud();

const needed = (fault: Error): string => fault.message;
needed(caught as Error); // left: from-unknown

const echoed = (fault: Error) => fault;
echoed(caught as Error); // left: from-unknown

const leaked = (fault: Error): void => store(fault);
leaked(caught as Error); // left: from-unknown

const asserted = (name: string): number => name!.length;
asserted(maybe as string); // left: passed-on

const printed = (name: string): string => `Dear ${name}`;
printed(maybe as string); // left: passed-on

function suppressed(fault: Error): string {
  // @ts-ignore
  return String(fault) + missing;
}
suppressed(caught as Error); // left: from-unknown

/** Takes the Error that ended the job. */
const documented = (fault: Error): string => String(fault);
documented(caught as Error); // left: from-unknown

type Escaped = string & { readonly escaped: true };
const branded = (html: Escaped): string => `<p>${html}</p>`;
branded(word as Escaped); // left: to-literals

const sizes = { small: 1, large: 2 };
const indexed = (size: "small" | "large"): number => sizes[size];
indexed(word as "small"); // left: passed-on

const counted = (tags: string[]): number => tags.length;
export const count = (tags: string | string[]): number => counted(tags as string[]); // left: passed-on

const traced = <T>(method: T, _context: unknown): T => method;
class Audit {
  @traced
  private note(fault: Error): string {
    return String(fault);
  }
  run = (): string => this.note(caught as Error); // left: from-unknown
}
export const audit: unknown = new Audit();

function span(range: [number, number]): number {
  return range[1] - range[0];
}
export const spanOf = (ends: number[]): number => span(ends as [number, number]); // left: passed-on

const inPixels = (width: number): string => `${width}px`;
export const widths = (raw: unknown): string[] => [inPixels(1), inPixels(raw as number)]; // left: passed-on

interface Secret { readonly hidden: string }
type Piece = string | number | Secret;
type Pieces = Piece | ReadonlyArray<Piece>;
const isSecret = (u: unknown): u is Secret => typeof u === "object" && u !== null && "hidden" in u;
const toWord = (item: Piece): string | Secret => (isSecret(item) ? item : String(item));
export const wordOf = (given: Pieces): string | Secret => toWord(given as Piece); // left: passed-on
const quoted = (item: Piece): string => (isSecret(item) ? "***" : `"${item}"`);
export const quoteOf = (given: Pieces): string => quoted(given as Piece); // left: passed-on
const marked = (item: Piece): string => (isSecret(item) ? "***" : "$" + item);
export const markOf = (given: Pieces): string => marked(given as Piece); // left: passed-on
