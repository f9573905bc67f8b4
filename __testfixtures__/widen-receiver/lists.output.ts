export function runAll(steps: (() => void)[]): void {
  const faults: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (caught) {
      faults.push(caught);
    }
  }
  if (faults.length > 0) throw new AggregateError(faults);
}

export class Trail {
  private marks: (string | number)[] = [];
  add(mark: string | number): void {
    this.marks.push(mark);
  }
  clear(): void {
    this.marks = [];
  }
  lines(): string[] {
    return [this.marks.join("/"), ...this.marks.map((mark) => `- ${mark}`)];
  }
}

export function messages(caught: unknown): string[] {
  const faults: Error[] = [];
  faults.push(caught as Error); // left: from-unknown
  return faults.map((fault) => fault.message);
}
export function handedOut(caught: unknown) {
  const faults: Error[] = [];
  faults.push(caught as Error); // left: from-unknown
  return faults;
}
export function borrowed(caught: unknown, earlier: Error[]): number {
  const faults: Error[] = earlier;
  faults.push(caught as Error); // left: from-unknown
  return faults.length;
}

interface Batch {
  stream: string;
}
interface Chunk {
  stream: string;
  bytes: number;
}
export function hold(piece: Chunk | Batch, send: (piece: Chunk | Batch) => void): void {
  const waiting: (Chunk | Batch)[] = [];
  waiting.push(piece);
  waiting.forEach((each) => send(each));
}
