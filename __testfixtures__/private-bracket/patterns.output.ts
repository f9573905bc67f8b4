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

export const result = inspect(new Queue());
