interface Job {
  kind: "job";
  tries: number;
  run(): void;
}
type Entry = Job | { kind: "note" };

const isRetried = (entry: Entry): boolean => (entry as Job).tries === 2;
const canRun = (entry: Entry): boolean => typeof (entry as Job).run === "function";

export const result = [isRetried({ kind: "note" }), canRun({ kind: "job", tries: 1, run() {} })];
