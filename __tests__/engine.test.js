// The promises, on whole projects.
import { describe, expect, it } from "vitest";
import { migrate } from "../dist/src/migrate.js";
import { compileErrors } from "./support/compiler.js";
import { outcomes, sandbox } from "./support/sandbox.js";

const SHAPES = `export interface Circle { kind: "circle"; radius: number }
export type Shape = Circle | { kind: "dot" };
export const ORIGIN = 0;
`;
const user = (imports) => `${imports}
export function width(shape: Shape): number {
  return (shape as Circle).radius * 2 + ORIGIN;
}
`;

it("works on a project that has errors, and adds none", () => {
  const project = sandbox({
    "src/a.ts": `// größe 📏\nexport const broken: number = "one";
export function f(id: string | number, text: string): number {
  const wrong: boolean = 1;
  return (text as string).length + parseInt(id as string) + Number(wrong);
}\n`,
  });
  const before = compileErrors(project.root);
  expect(outcomes(project.migrate("src"))).toEqual(["needless-cast", "passed-on"]);
  expect(before).toHaveLength(2);
  expect(compileErrors(project.root)).toEqual(before);
});

it("checks the users of a changed export, also through inferred types and outside the given paths", () => {
  const project = sandbox({
    "src/lib/ids.ts":
      "export function next(): any { return 1; }\nexport function name(): any { return 'n'; }\n",
    "src/relay.ts":
      'import { name, next } from "./lib/ids";\nexport const id = next();\nexport const label = name();\n',
    "src/app.ts":
      'import { id, label } from "./relay";\nexport const a: string = id;\nexport const b: string = label;\n',
  });
  expect(outcomes(project.migrate("src/lib"))).toEqual(["callers-rely-on-any", "generic-return"]);
  expect(compileErrors(project.root)).toEqual([]);
});

it("adds no throw to a test file, unless asked to", () => {
  const project = sandbox({
    "src/shapes.ts": SHAPES,
    "src/a.test.ts": user('import { type Circle, ORIGIN, type Shape } from "./shapes";'),
  });
  expect(outcomes(project.migrate("src"))).toEqual(["in-test-file"]);
  expect(outcomes(project.migrate("src", "--assert", "all"))).toEqual(["union-guard"]);
});

describe("guards and imports", () => {
  it("gives each file a guard of its own, and adds no export", () => {
    const atRunTime = user('import { type Circle, ORIGIN, type Shape } from "./shapes";');
    const project = sandbox(
      {
        "src/shapes.ts": SHAPES,
        "src/a.ts": atRunTime,
        "src/b.ts": atRunTime,
        "src/c.ts": user('import type { Circle, Shape } from "./shapes";\nconst ORIGIN = 0;'),
      },
      { noUnusedLocals: true },
    );
    project.migrate("src");
    expect(project.read("src/shapes.ts")).toBe(SHAPES);
    expect(project.read("src/b.ts")).toMatch(
      /^import \{ type Circle, ORIGIN, type Shape \}[^]*\nfunction isCircle/,
    );
    expect(project.read("src/c.ts")).toMatch(/^import type \{ Circle, Shape \}[^]*\nfunction isCircle/);
    expect(compileErrors(project.root)).toEqual([]);
  });

  it("does not turn an import that is erased into one that runs", () => {
    const project = sandbox({
      "src/kinds.ts": "export class A { a = 1 }\nexport class B { b = 2 }\n",
      "src/main.ts":
        'import { A, B } from "./kinds";\nexport function f(x: A | B): number {\n  return (x as A).a * 2;\n}\n',
    });
    project.migrate("src");
    expect(project.read("src/main.ts")).toContain('return "a" in value;');
  });

  it.each([
    ['import { A, B, C } from "./t";', "B", 'import { A, C } from "./t";'],
    ['import { A, B, C } from "./t";', "C", 'import { A, B } from "./t";'],
    [
      'import {\n  A,\n  B, // second\n  C,\n} from "./t";',
      "B",
      'import {\n  A,\n  // second\n  C,\n} from "./t";',
    ],
    ['import {\n  A, B,\n  C\n} from "./t";', "B", 'import {\n  A,\n  C\n} from "./t";'],
    ['import C, { A, B } from "./t";', "C", 'import { A, B } from "./t";'],
    ['import { A, B } from "./t";\nimport type { C } from "./t";', "C", 'import { A, B } from "./t";'],
  ])("removes an orphan from %j", async (imports, orphan, expected) => {
    const rest = `\nexport type Both = ${["A", "B", "C"].filter((name) => name !== orphan).join(" | ")};\nexport const size = (text: string): number => `;
    const project = sandbox({
      "src/t.ts":
        "export type A = string;\nexport type B = string;\nexport type C = string;\nexport default C;\n",
      "src/main.ts": `${imports}${rest}(text as ${orphan}).length;\n`,
    });
    project.migrate("src", "--no-format");
    expect(project.read("src/main.ts")).toBe(`${expected}${rest}text.length;\n`);
  });

  it("keeps the side effects of an import that the compiler would emit", () => {
    const project = sandbox(
      {
        "src/t.ts": "export type A = string;\n",
        "src/main.ts":
          'import { type A } from "./t";\nexport const size = (text: string): number => (text as A).length;\n',
      },
      { verbatimModuleSyntax: true },
    );
    project.migrate("src");
    expect(project.read("src/main.ts")).toMatch(/^import ".\/t";/);
  });
});

describe("formatting", () => {
  const long =
    "export const total = (first: number, second: number): number =>\n  (first as number) + (second as number) + first * 2;\n";
  const files = {
    ".prettierrc": '{ "printWidth": 100 }',
    "src/clean.ts": long,
    "src/messy.ts": `${long}const  untouched=1\n`,
  };

  it("reflows a file that was prettier-clean, and no other", () => {
    const project = sandbox(files);
    project.migrate("src");
    expect(project.read("src/clean.ts")).toBe(
      "export const total = (first: number, second: number): number => first + second + first * 2;\n",
    );
    expect(project.read("src/messy.ts")).toContain("=>\n  first + second + first * 2;\nconst  untouched=1\n");
  });

  it("is off with --no-format", () => {
    const project = sandbox(files);
    project.migrate("src", "--no-format");
    expect(project.read("src/clean.ts")).toContain("=>\n  first + second");
  });
});

describe("a transform's word is not enough", () => {
  const source =
    "export function f(a: number, b: number): number {\n  const sum = a as number;\n  return sum + (b as number);\n}\n";
  const run = (plan) =>
    migrate({
      cwd: sandbox({ "src/a.ts": source }).root,
      paths: ["src"],
      transforms: [{ name: "custom", summary: "", plan }],
    });
  const replacing = (text) =>
    function* ({ node, file }) {
      const edits = [
        {
          file: file.fileName,
          start: node.getStart(),
          end: node.end,
          text: node.getText() === "a as number" ? text : "b",
        },
      ];
      yield { kind: "fix", grade: "types-only", why: "", edits };
    };

  it("drops a types-only fix that changes the JavaScript, and keeps its neighbour", async () => {
    const { findings } = await run(replacing("-a"));
    expect(findings).toMatchObject([
      { status: "left", detail: "The emitted JavaScript would change." },
      { status: "fixed" },
    ]);
  });

  it("drops a fix that turns a value into any", async () => {
    expect(outcomes(await run(replacing("a as any")))).toEqual(["from-any", "custom"]);
  });

  it("loses one finding, not the run, to a transform that throws", async () => {
    const { findings } = await run((site) => {
      if (site.node.getText() === "a as number") throw new Error("boom");
      return replacing("")(site);
    });
    expect(findings).toMatchObject([
      { reason: "internal-error", detail: "custom: boom" },
      { status: "fixed" },
    ]);
  });

  it("does not call a change to decorator metadata types-only", () => {
    const project = sandbox(
      {
        "src/a.ts":
          "declare const log: MethodDecorator;\nexport class A {\n  @log name(): any { return 'a'; }\n  age(): any { return 1; }\n}\n",
      },
      { experimentalDecorators: true, emitDecoratorMetadata: true },
    );
    expect(project.migrate("src").findings.map(({ status }) => status)).toEqual(["left", "fixed"]);
  });
});

it("takes an import's suppression with it, and keeps the cast that needs one with a comment", () => {
  const body = "declare const side: { a: number };\nString((side as Side).a);\n";
  const imported = 'import type { Side } from "./side";';
  const heads = {
    "src/header.ts": [`// Copyright\n${imported}\n`, "// Copyright\nexport {};\n"],
    "src/lint.ts": [`export {};\n// eslint-disable-next-line import/no-cycle\n${imported}\n`, "export {};\n"],
    "src/note.ts": [`${imported} // its shape\n`, `${imported} // its shape\n`],
  };
  const files = Object.entries(heads).map(([name, [head]]) => [name, head + body]);
  const project = sandbox({
    "src/side.ts": "export type Side = { a: number };\n",
    ...Object.fromEntries(files),
  });
  project.migrate("src");
  for (const [name, [, head]] of Object.entries(heads))
    expect(project.read(name)).toBe(
      head + (head.includes("// its shape") ? body : body.replace("(side as Side)", "side")),
    );
});
