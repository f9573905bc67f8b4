class Queue {
  private jobs = ["print"];
  private retries = 2;
  protected paused = false;
  name = "office";
}

function inspect(queue: Queue): string {
  const jobs = queue["jobs"];
  const tries = queue["retries"];
  const name = queue.name;
  return `${name}: ${jobs.length + tries}`;
}

export function peek(queue: Queue, next: () => Queue, log: (...values: unknown[]) => void): void {
  const { paused = true } = queue as any; // left: silences-mismatch
  const { jobs, ...rest } = queue as any; // left: silences-mismatch
  const { retries, name } = next() as any; // left: silences-mismatch
  const { jobs: waiting, owner } = queue as any; // left: silences-mismatch
  log(paused, jobs, rest, retries, name, waiting, owner);
}

export function spell(queue: Queue): number {
  // eslint-disable-next-line camelcase
  const { jobs: all_jobs, retries: max_retries } = queue as any; // left: silences-mismatch
  return all_jobs.length + max_retries;
}

class Relay {
  private get first(): number {
    relay = new Relay(9);
    return 1;
  }
  constructor(private second: number) {}
}
let relay = new Relay(2);
export function both(): number[] {
  const { first, second } = relay as any; // left: silences-mismatch
  return [first, second];
}

export const result = inspect(new Queue());
