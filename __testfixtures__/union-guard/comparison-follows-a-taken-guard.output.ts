interface Job {
  kind: "job";
  tries: number;
  run(): void;
}
type Entry = Job | { kind: "note" };

function isJob(value: Entry): value is Job {
  return value.kind === "job";
}

const isRetried = (entry: Entry): boolean => isJob(entry) && entry.tries === 2;
const canRun = (entry: Entry): boolean => isJob(entry) && typeof entry.run === "function";

export const result = [isRetried({ kind: "note" }), canRun({ kind: "job", tries: 1, run() {} })];
