// Runs each generated function before and after a migration, and describes where the two differ.
import path from "node:path";
import { inspect } from "node:util";
import { emit } from "../compiler.js";

/** Gives a function that loads the project's modules by their file names. */
function loaderOf(files) {
  const loaded = new Map();
  return function load(file) {
    if (!loaded.has(file)) {
      loaded.set(file, {});
      const require = (name) => load(`${path.posix.join("src", name)}.ts`);
      // oxlint-disable-next-line typescript/no-implied-eval -- running the project is the point
      new Function("exports", "require", emit(files[file]))(loaded.get(file), require);
    }
    return loaded.get(file);
  };
}

/** A value as text. An error shows only its name, since a check has its own message. */
function show(value) {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  return value instanceof Error ? value.name : inspect(value, { breakLength: Infinity });
}

function outcomeOf(load, { file, name }, at, gate) {
  const { trace } = load("src/trace.ts");
  trace.length = 0;
  let value;
  let threw = false;
  try {
    value = load(file)[`call_${name}`](at, gate);
  } catch (error) {
    [value, threw] = [error, true];
  }
  return {
    threw,
    result: `${threw ? "threw" : "gave"} ${show(value)}`,
    effects: show(trace),
    // A generated `catch` returns what it caught.
    isTypeError: value instanceof TypeError,
    hasNaN: [value, trace].flat(Infinity).some(Number.isNaN),
  };
}

/** How the new outcome breaks the promise, if it does. */
function faultOf(was, is, { isNullish, mayReject, isChecked }) {
  // A probe's guard never throws, though reading from `null` did.
  if (was.threw) return is.result === was.result || isNullish ? undefined : "no longer throws";
  if (is.result === was.result && is.effects === was.effects) return undefined;
  if (isChecked && is.isTypeError && (was.hasNaN || mayReject)) return undefined;
  if (is.result === was.result) return "other side effects";
  return is.isTypeError ? "throws where it worked" : "other result";
}

/** The text of a top-level function, and the lines that it spans. */
function declarationIn(source, name) {
  const start = source.search(new RegExp(`^(export )?function ${name}[(<]`, "m"));
  if (start < 0) return undefined;
  const text = source.slice(start, source.indexOf("\n}", start) + 2);
  const first = source.slice(0, start).split("\n").length;
  return { text, first, last: first + text.split("\n").length - 1 };
}

/** A migrated function, below the guards that it calls. */
function withGuards(source, name) {
  const { text } = declarationIn(source, name);
  const guards = [...new Set(text.match(/\b(is|has|expect|assert)[A-Z]\w*/g))];
  return [...guards.flatMap((guard) => declarationIn(source, guard)?.text ?? []), text].join("\n");
}

function firstFault(loaders, subject, { isChecked, assertsAll }) {
  for (const [at, input] of subject.inputs.entries())
    for (const gate of [true, false]) {
      const [was, is] = loaders.map((load) => outcomeOf(load, subject, at, gate));
      const mayReject = assertsAll && subject.targets.some((target) => target !== input.member);
      const isNullish = [null, undefined].includes(loaders[0](subject.modelFile)[subject.inputList][at]());
      const kind = faultOf(was, is, { isNullish, mayReject, isChecked });
      if (kind) return { kind, input, gate, was, is };
    }
  return undefined;
}

/**
 * One entry for each function that behaves differently. A `checked` fix may throw a TypeError in place of
 * an unhandled NaN and, with `assertsAll`, wherever a cast was false.
 */
export function differences({ files, functions }, migrated, findings, assertsAll) {
  const loaders = [files, migrated].map(loaderOf);
  return functions.flatMap((subject) => {
    const { file, name, text, traits } = subject;
    const { first, last } = declarationIn(files[file], name);
    const isChecked = findings.some(
      (each) => each.file === file && each.line >= first && each.line <= last && each.grade === "checked",
    );
    const fault = firstFault(loaders, subject, { isChecked, assertsAll });
    if (!fault) return [];
    const { kind, input, gate, was, is } = fault;
    const labels = Object.entries(traits).map((entry) => entry.join(": "));
    const title = `${name}: ${kind} (${labels.join(", ")})`;
    const detail = [
      `--- ${title}`,
      `before:\n${text}`,
      `after:\n${withGuards(migrated[file], name)}`,
      `input: x from { ${input.body} }, gate = ${gate}`,
      `old: ${was.result}, with the effects ${was.effects}`,
      `new: ${is.result}, with the effects ${is.effects}`,
    ].join("\n");
    return [detail];
  });
}
