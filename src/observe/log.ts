// The recording function that goes into each file, and the log that it writes.
import { readText } from "../discover/encoding.js";
import type { Evidence, Observations } from "../model/evidence.js";
import type { FileChange } from "../model/result.js";

/** Starts the name of every recording function. */
export const MARK = "__castCodemod";
/** The parameter of each recorded test. It follows the cast's id, which is how the ids are found again. */
export const SUBJECT = `${MARK}Value`;
const RECORDED = new RegExp(`(?<=")\\w+:\\d+(?=", \\(${SUBJECT}:)`, "g");

/**
 * It needs no import, no global of ours and no environment variable, so it works in any module system, sandbox,
 * worker or child process. Both declarations are hoisted. A worker may be killed at any time, so it writes at
 * once: when an outcome first occurs, and whenever its count has doubled.
 */
export function recordingFunction(name: string, log: string): string {
  return `var ${name}Runs: any;
function ${name}<T>(value: T, id: string, test: (value: any) => unknown, key?: string, tags?: any): T {
  const scope: any = globalThis;
  const subject: any = value;
  let holds: unknown = false;
  let kind = "";
  try {
    holds = test(subject);
  } catch {}
  try {
    if (!holds) {
      kind = subject === null ? "null" : typeof subject;
      if (key === "" && tags.indexOf(subject) >= 0) kind = scope.JSON.stringify(subject);
      if (kind === "object") {
        const maker = (scope.Object.getPrototypeOf(subject) || {}).constructor;
        if (typeof maker === "function" && /^(?!Object$)[\\w$]+$/.test(maker.name)) kind = maker.name;
        if (key && tags.indexOf(subject[key]) >= 0) kind += " with " + key + " " + scope.JSON.stringify(subject[key]);
      }
    }
  } catch {}
  try {
    const runs = ${name}Runs || (${name}Runs = { unwritten: "" });
    const count = (runs[id + kind] = (runs[id + kind] || 0) + 1);
    if ((count & (count - 1)) === 0) {
      runs.unwritten += id + " " + (count - (count >>> 1)) + " " + kind + "\\n";
      scope.process.getBuiltinModule("fs").appendFileSync(${JSON.stringify(log)}, runs.unwritten);
      runs.unwritten = "";
    }
  } catch {}
  return value;
}
`;
}

export function recordedIds(changes: readonly FileChange[]): string[] {
  return changes.flatMap(({ after }) => after.match(RECORDED) ?? []);
}

export function readLog(log: string, ids: readonly string[]): Observations {
  const observations = new Map<string, Evidence>(ids.map((id) => [id, { held: 0, failed: 0, seen: [] }]));
  for (const [, id = "", count, kind] of (readText(log) ?? "").matchAll(/^(\S+) (\d+) (.*)$/gm)) {
    const known = observations.get(id);
    if (!known) continue;
    const { held, failed, seen } = known;
    observations.set(
      id,
      kind
        ? { held, failed: failed + Number(count), seen: [...new Set([...seen, kind])].toSorted() }
        : { held: held + Number(count), failed, seen },
    );
  }
  return observations;
}
