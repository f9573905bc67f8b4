// What the trial of candidates leaves out for speed, and that it loses no fix and no error by it.
import { Project } from "ts-morph";
import { expect, it } from "vitest";
import { readProject } from "../dist/src/discover/tsconfig.js";
import { applyEdits } from "../dist/src/model/edit.js";
import { declaredNames } from "../dist/src/syntax/statements.js";
import { unitsUsing } from "../dist/src/types/retyped.js";
import { hollowOut } from "../dist/src/verify/hollow.js";
import { createAnswerer } from "../dist/src/verify/javascript.js";
import { compileErrors } from "./support/compiler.js";
import { outcomes, sandbox } from "./support/sandbox.js";

function parse(text) {
  const project = new Project({ useInMemoryFileSystem: true, compilerOptions: { strict: true } });
  return {
    file: project.createSourceFile("a.ts", text).compilerNode,
    checker: project.getTypeChecker().compilerObject,
  };
}

it("blanks only the bodies that no type depends on, and keeps every position", () => {
  const text = `function kept(): number { return 1; }
function typed(): number { return 2; }
function inferred() { return 3; }
function silent() { typed(); }
const held: () => number = () => { return 4; };
const free = wrap(() => { return 5; });
test(() => { typed(); });
class Box { size; constructor() { this.size = 6; } }
type Count = () => number;
type Hook = Count | undefined;
const count: Count = () => { return 7; };
const hook: Hook = () => { return 8; };
const found: number | undefined = (() => { return 9; })();
`;
  const { file, checker } = parse(text);
  const hollow = hollowOut(file, new Set([file.statements[0]]), checker);
  expect(hollow.text).toHaveLength(text.length);
  expect(hollow.text.match(/\d|typed\(\);/g)).toEqual(["1", "3", "5", "6", "8", "9"]);
  const at = (word) => ({ start: text.indexOf(word), code: 2322 });
  expect([at("kept"), at("typed")].map(hollow.explains)).toEqual([false, true]);
});

it("answers for the errors in a blanked statement whose first or last token a fix has removed", () => {
  const text = "const held: number = wrap(() => { return 1 }) as any\nconst kept = 2\n";
  const { file, checker } = parse(text);
  for (const [old, now] of [
    [" as any", ""],
    ["const", "let"],
  ]) {
    const start = text.indexOf(old);
    const rewrite = applyEdits(text, [{ start, end: start + old.length, text: now }]);
    const hollow = hollowOut(file, new Set(), checker, rewrite);
    const at = (word) => ({ start: hollow.text.indexOf(word), code: 2345 });
    expect(hollow.text).not.toContain("return");
    expect([at("()"), at("kept")].map(hollow.explains)).toEqual([true, false]);
  }
});

it("finds an error in a function that names nothing which the fix changed", () => {
  const project = sandbox({
    "src/a.ts": `class Clock {
  now(): any {
    return 1;
  }
}
type Reading = ReturnType<Clock[keyof Clock]>;
export function shout(reading: Reading): string {
  return reading.toUpperCase();
}
`,
  });
  expect(outcomes(project.migrate("src"))).toEqual(["callers-rely-on-any"]);
  expect(compileErrors(project.root)).toEqual([]);
});

it("keeps the fixes of a file that another file's inferred type breaks", () => {
  const needless = Array.from(
    { length: 12 },
    (_, index) => `export function same${index}(size: number): number {\n  return size as number;\n}\n`,
  );
  const project = sandbox({
    "src/pick.ts":
      "export function pick() {\n  function inner(): any {\n    return 1;\n  }\n  return inner();\n}\n",
    "src/use.ts": `import { pick } from "./pick";
export function word(fallback: string): string {
  const picked: string = pick();
  return picked + (fallback as string);
}
${needless.join("")}`,
  });
  const [first, ...rest] = outcomes(project.migrate("src"));
  expect([first, new Set(rest)]).toEqual(["callers-rely-on-any", new Set(["needless-cast"])]);
  expect(project.run("src", "--check").status).toBe(0);
});

it("makes a fix that turns a method into the twin of another", () => {
  const twin = (name, cast) =>
    `export class ${name} {\n  size(of: string): number {\n    return ${cast}.length;\n  }\n}\n`;
  const project = sandbox({ "src/a.ts": twin("First", "of") + twin("Second", "(of as string)") });
  expect(outcomes(project.migrate("src"))).toEqual(["needless-cast"]);
});

/** Gives the codes that the project's own compiler finds in a file, knowing its earlier text. */
function ownCompiler(options) {
  const project = sandbox({ "src/a.ts": "" }, options);
  project.install("typescript", "../__tests__/tools/node_modules/typescript");
  const file = project.at("src/a.ts");
  const opening = { id: 0, project: readProject(project.at("tsconfig.json"), project.root), overrides: {} };
  const answer = createAnswerer();
  return async (old, text) => {
    const question = { kind: "check", files: [file], since: new Map([[file, old]]) };
    return (await answer(opening, new Map([[file, text]]), question)).errors.map(({ code }) => code);
  };
}

it("has the project's own compiler look at the methods that changed, and at no other", async () => {
  const feed = (first, second) =>
    `export class Feed {\n  first(): number {\n    return ${first};\n  }\n  second(): number {\n    return ${second};\n  }\n}\n`;
  const codesSince = ownCompiler();
  expect(await codesSince(feed('"old"', 1), feed('"old"', 2))).toEqual([]);
  expect(await codesSince(feed(1, 1), feed(1, '"new"'))).toEqual([2322]);
});

it("has it look at the whole file only where a name may have lost its last use", async () => {
  const feed = (first, second) =>
    `type Count = number;\nexport function first(): number {\n  return ${first};\n}\nexport function second() {\n  return ${second};\n}\n`;
  const codesSince = ownCompiler({ noUnusedLocals: true });
  const faulty = "String(1 as Count)";
  expect(await codesSince(feed(faulty, "2 as Count"), feed(faulty, 2))).toEqual([]);
  expect(await codesSince(feed(1, "2 as Count"), feed(1, '"Count"'))).toEqual([6196]);
});

it.each([
  ["a function", (body) => `function size(of: 1): number;\nfunction size(of: 1) {\n  ${body}\n}\n`],
  ["a method", (body) => `class Box {\n  size(of: 1): number;\n  size(of: 1) {\n    ${body}\n  }\n}\n`],
])("has it look at the overloads of %s that changed", async (_, feed) => {
  const codesSince = ownCompiler();
  expect(await codesSince(feed("return String(of) as any;"), feed("return String(of);"))).toEqual([2394]);
});

const TITLE = "function title(user: { name: string }): any {\n  return user.name;\n}\n";

it.each([
  ["a default import", `export default ${TITLE}`, 'import label from "./a";'],
  ["a renamed export", `${TITLE}export { title as label };`, 'import { label } from "./a";'],
  [
    "a default object",
    `${TITLE}export default { title };`,
    'import all from "./a";\nconst label = all["title"];',
  ],
  [
    "a type that is spelled with typeof",
    `${TITLE}export type Title = ReturnType<typeof title>;`,
    'import type { Title } from "./a";\ndeclare const made: Title;\nconst label = (_: object) => made;',
  ],
])("follows a changed type through %s", (_, source, imports) => {
  const project = sandbox({
    "src/a.ts": `${source}\n`,
    "src/b.ts": `${imports}\nexport function size(): number {\n  const text = label({ name: "" });\n  return (text as string).length;\n}\n`,
  });
  expect(outcomes(project.migrate("src"))).toEqual(["generic-return", "needless-cast"]);
});

it("follows a changed type to no other declaration of its name", () => {
  const project = new Project({ useInMemoryFileSystem: true, compilerOptions: { strict: true } });
  project.createSourceFile("a.ts", `export ${TITLE}`);
  project.createSourceFile(
    "b.ts",
    `import * as a from "./a";
export const user = (): void => a.title({ name: "" });
export const namesake = (title: string): string => title;
`,
  );
  const program = project.getProgram().compilerObject;
  const sources = project.getSourceFiles().map(({ compilerNode }) => compilerNode);
  const context = { program, checker: program.getTypeChecker(), sources };
  const units = unitsUsing([{ file: "/a.ts", name: "title", exported: true }], context);
  const names = [...units].flatMap(declaredNames).map(({ text }) => text);
  expect(names.toSorted()).toEqual(["title", "user"]);
});

it("looks again at a function once a cast that spoke against it is gone", () => {
  const project = sandbox({
    "src/a.ts": `function first(items: any[]): any {
  return items[0];
}
export function size(names: string[]): number {
  return first(names as any).length;
}
`,
    "src/b.ts": `const dates = new Map<string, any>();
export function keep(key: string, date: Date): void {
  dates.set(key, date as any);
}
export function dateOf(key: string): any {
  return dates.get(key);
}
`,
  });
  expect(project.migrate("src").findings.filter(({ status }) => status === "left")).toEqual([]);
});

it("looks again at a constant in another file once its receiver can be widened", () => {
  const project = sandbox({
    "src/log.ts": `declare function send(value: unknown): void;
export function note(cause: Error): void {
  send(cause as any);
}
`,
    "src/work.ts": `import { note } from "./log";
export function fail(thrown: unknown): void {
  const error = thrown as Error;
  note(error);
}
`,
  });
  expect(project.migrate("src").findings.filter(({ status }) => status === "left")).toEqual([]);
});

it("looks again at other files once a cast that spoke against a type is gone", () => {
  const project = sandbox({
    "src/pet.ts": "export type Cat = { lives: number };\nexport type Dog = { tricks: number };\n",
    "src/shelter.ts": `import type { Cat } from "./pet";
export class Shelter {
  constructor(private readonly guest: Cat | string) {}
  show(rows: number[], draw: (cat: Cat) => void): void {
    if (typeof this.guest === "string") return;
    rows.forEach(() => draw(this.guest as Cat));
  }
}
`,
    "src/vet.ts": `import type { Cat, Dog } from "./pet";
export const isFeline = (pet: Cat | Dog): boolean => pet.hasOwnProperty("lives");
`,
  });
  expect(outcomes(project.migrate("src"))).toEqual(["union-guard", "in-narrowing"]);
});

it("tries a fix that gave way to another, once the audit has refused that one", () => {
  const project = sandbox({
    "src/a.ts": `interface Draft { id: number; note?: string }
interface Sent { at: number; note: string }
export function noteOf(mail: Draft | Sent) {
  return mail.hasOwnProperty("note") ? (mail as Sent).note : "";
}
`,
  });
  const report = project.migrate("src", "--keep-exports");
  expect([report.warnings, outcomes(report)]).toEqual([[], ["changes-export", "changes-export"]]);
});

it("keeps the cast that stops an initialiser from narrowing an export", () => {
  const project = sandbox({
    "src/a.ts": `type Status = "idle" | "busy";
export function initial() {
  const status: Status = "idle" as Status;
  return { status };
}
export function typed(): Status {
  const status: Status = "idle" as Status;
  return status;
}
`,
  });
  expect(project.migrate("src").findings.map(({ status }) => status)).toEqual(["left", "fixed"]);
});

it("looks again at other files once an `any` that spoke against a type is gone", () => {
  const project = sandbox({
    "src/pet.ts": `export type Cat = { lives: number };
export type Dog = { tricks: number };
const same = (value: any): any => value;
export const keep = (cat: Cat): Cat => same(cat);
`,
    "src/vet.ts": `import type { Cat, Dog } from "./pet";
export const isFeline = (pet: Cat | Dog): boolean => pet.hasOwnProperty("lives");
`,
  });
  expect(outcomes(project.migrate("src"))).toEqual(["generic-return", "in-narrowing"]);
});

it("looks again at a helper's callers in other files once its test can be read as a predicate", () => {
  const project = sandbox({
    "src/user.ts": `export type Member = { login: string };
export type User = Member | { nickname: string };
export const isRegistered = (user: User): boolean => user.hasOwnProperty("login");
`,
    "src/name.ts": `import { isRegistered, type Member, type User } from "./user";
export const nameOf = (user: User): string => (isRegistered(user) ? (user as Member).login : "guest");
`,
  });
  expect(outcomes(project.migrate("src"))).toEqual(["union-guard", "in-narrowing"]);
  expect(project.run("src", "--check").status).toBe(0);
});

it("tries a fix again that fell for an error which a refused export had caused from afar", () => {
  const project = sandbox({
    "src/theme.ts": `const blank = {};
const cell = <T>(value: T) => ({ read: () => value });
export const themes = cell(blank as { ink: string });
export function useTheme() {
  const theme = themes.read();
  return theme;
}
`,
    "src/view.ts": `import { useTheme } from "./theme";
function view(size: number) {
  const { ink } = useTheme();
  return ink + size;
}
const cache = (compute: (size: number) => string) => compute;
const cached = cache(view) as typeof view;
export const render = (): string => cached(1);
`,
  });
  expect(project.migrate("src").findings.map(({ file, status }) => `${file} ${status}`)).toEqual([
    "src/theme.ts left",
    "src/view.ts fixed",
  ]);
});
