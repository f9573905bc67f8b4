// Generates unions and uses of casts, and runs each use on every member before and after a migration.
import { describe, expect, it } from "vitest";
import { compileErrors, evaluate } from "./support/compiler.js";
import { sandbox } from "./support/sandbox.js";

function randomFrom(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const FIELDS = {
  count: { type: "number", values: ["0", "3"], relied: (read) => [`${read} * 2`, `${read}.toFixed(1)`] },
  label: {
    type: "string",
    values: ['""', '"x"'],
    relied: (read) => [`${read}.toUpperCase()`, `${read}.length`],
  },
  run: { type: "() => number", values: ["() => 1"], relied: (read) => [`${read}()`] },
  flag: { type: "boolean", values: ["false", "true"], relied: (read) => [`${read}.toString()`] },
};

/** A member: its declaration, its fields, and values that differ in being falsy, present or absent. */
function member(random, name, style) {
  const keys = [...new Set([random.pick(Object.keys(FIELDS)), random.pick(Object.keys(FIELDS))])];
  const optional = style !== "class" && keys.length > 1 && random.below(3) === 0 ? keys[1] : undefined;
  const variants = [0, 1].map((index) =>
    keys.filter((key) => key !== optional || index === 1).map((key) => [key, FIELDS[key].values.at(-index)]),
  );
  const tag = style === "tag" ? [`kind: "${name}"`] : [];
  const declared = keys.map((key) => `${key}${key === optional ? "?" : ""}: ${FIELDS[key].type}`);
  return {
    name,
    keys: keys.filter((key) => key !== optional),
    optional,
    declaration:
      style === "class"
        ? `class ${name} { constructor(${declared.map((each) => `public ${each}`).join(", ")}) {} }`
        : `interface ${name} { ${[...tag, ...declared].join("; ")} }`,
    values: variants.map((fields) =>
      style === "class"
        ? `new ${name}(${fields.map(([, value]) => value).join(", ")})`
        : `{ ${[...tag, ...fields.map(([key, value]) => `${key}: ${value}`)].join(", ")} }`,
    ),
  };
}

function use(random, target) {
  const cast = `(x as ${target.name})`;
  const key = random.pick(target.keys);
  const read = `${cast}.${random.below(3) === 0 ? (target.optional ?? key) : key}`;
  const relied = (subject) => random.pick(FIELDS[key].relied(`${subject}.${key}`));
  const probed = key === "run" ? `typeof ${read} === "function"` : read;
  return random.pick([
    `return ${probed} ? "yes" : "no";`,
    `return !${read};`,
    `return ${read} === undefined;`,
    `return ${read} != null;`,
    `return typeof (${read} ?? null);`,
    `return typeof (${read} || 7);`,
    `return typeof (${read} && 1);`,
    `return typeof ${cast}?.${key};`,
    `if (${cast}.${key} !== undefined) return ${relied(cast)};\n  return "other";`,
    `if (!gate) return "closed";\n  return ${relied(cast)};`,
    `return gate && ${relied(cast)};`,
    `return [note("a"), ${relied(`(pass(x) as ${target.name})`)}, note("b")];`,
    `const y = x as ${target.name};\n  note("a");\n  return ${relied("y")};`,
    `const y = x as ${target.name};\n  if (!gate) return "closed";\n  return ${relied("y")};`,
    `return typeof pass<${target.name}>(x as ${target.name});`,
    `if (x.hasOwnProperty("${key}")) return ${relied(cast)};\n  return "other";`,
  ]);
}

function program(seed) {
  const random = randomFrom(seed);
  const style = random.pick(["tag", "key", "class"]);
  const members = ["A", "B", "C"].slice(0, 2 + random.below(2)).map((name) => member(random, name, style));
  const extra = random.pick([
    [],
    [],
    [{ name: "string", values: ['""', '"text"'] }],
    [{ name: "undefined", values: ["undefined"] }],
  ]);
  const all = [...members, ...extra];
  const uses = Array.from({ length: 8 }, () => {
    const target = random.pick(members);
    return {
      target,
      body: use(random, target).replace(
        "x.hasOwn",
        extra[0]?.name === "undefined" ? "x?.hasOwn" : "x.hasOwn",
      ),
    };
  });
  const head = [
    ...members.map(({ declaration }) => declaration),
    `type U = ${all.map(({ name }) => name).join(" | ")};`,
    "export const notes: string[] = [];",
    "const note = (text: string): number => notes.push(text);",
    'const pass = <T>(value: T): T => (note("pass"), value);',
    `export const values: [string, U][] = [${all.flatMap(({ name, values }) => values.map((value) => `["${name}", ${value}]`)).join(", ")}];`,
  ];
  let source = `${head.join("\n")}\n`;
  const placed = uses.map((each, index) => {
    const firstLine = source.split("\n").length;
    source += `export function use${index}(x: U, gate: boolean): unknown {\n  ${each.body}\n}\n`;
    return { ...each, name: `use${index}`, firstLine, lastLine: source.split("\n").length - 1 };
  });
  return { file: `src/p${seed}.ts`, source, uses: placed };
}

function outcome(module, name, index, gate) {
  module.notes.length = 0;
  try {
    return { value: module[name](module.values[index][1], gate), notes: [...module.notes] };
  } catch (error) {
    return { thrown: error.name };
  }
}

describe.each(["committed", "all"])("with --assert %s", (level) => {
  it("only a checked fix differs, and only where the cast was false", () => {
    const programs = Array.from({ length: 40 }, (_, index) => program(7919 * (index + 1)));
    const project = sandbox(Object.fromEntries(programs.map(({ file, source }) => [file, source])));
    expect(compileErrors(project.root)).toEqual([]);
    const { findings, summary } = project.migrate("src", "--assert", level);
    expect(compileErrors(project.root)).toEqual([]);
    expect(project.run("src", "--check", "--assert", level).status).toBe(0);
    for (const count of Object.values(summary.byGrade)) expect(count).toBeGreaterThan(10);

    for (const { file, source, uses } of programs) {
      const [before, after] = [source, project.read(file)].map((text) => evaluate(text));
      for (const { name, target, body, firstLine, lastLine } of uses) {
        const isChecked = findings.some(
          (each) =>
            each.file === file && each.line >= firstLine && each.line <= lastLine && each.grade === "checked",
        );
        for (const [index, [memberName]] of before.values.entries())
          for (const gate of [true, false]) {
            const was = outcome(before, name, index, gate);
            const is = outcome(after, name, index, gate);
            // By default a check may only replace a failure: an exception, or arithmetic on nothing.
            const failed =
              was.thrown !== undefined || [was.value].flat().some((value) => Number.isNaN(value));
            const mayDiffer = isChecked && memberName !== target.name && (failed || level === "all");
            if (!mayDiffer || is.thrown !== "TypeError")
              expect(is, `${file} on ${memberName}: ${body}`).toEqual(was);
          }
      }
    }
  });
});
