// Users of a type that the project's own tsconfig does not check.
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { outcomes, sandbox, tsconfig } from "./support/sandbox.js";

const FIRST = "export function first(xs: any[]): any { return xs[0]; }\n";
const USE = 'import { first } from "./lib";\nexport const n: number = first(["a"]);\n';
const DEEP = `const t = "x"${' + "x"'.repeat(1500)};\n`;

describe("jsconfig.json", () => {
  const CHECKED = '{ "compilerOptions": { "checkJs": true } }';
  const CALL = '/** @type {number} */\nexport const n = first(["a"]);\n';
  const IMPORT = `import { first } from "../src/lib";\n${CALL}`;
  it.each([
    ["checkJs", CHECKED, IMPORT],
    ["@ts-check", "{}", `// @ts-check\n${IMPORT}`],
    [
      "a type in a comment",
      CHECKED,
      `/** @type {typeof import("../src/lib").first} */\nconst first = (x) => x[0];\n${CALL}`,
    ],
    ["a broken config", "{,,", IMPORT],
  ])("keeps what a user needs: %s", (_, config, user) => {
    const project = sandbox({
      "src/lib.ts": FIRST,
      "src/free.ts": FIRST,
      "web/jsconfig.json": config,
      "web/b.js": user,
    });
    project.migrate("src");
    expect(project.read("src/lib.ts")).toBe(FIRST);
    expect(project.read("src/free.ts")).not.toBe(FIRST);
  });
});

describe("a skipped file", () => {
  it("freezes the exports and globals that it may use, if it is too deep", () => {
    const project = sandbox({
      "src/lib.ts": FIRST,
      "src/global.ts": FIRST.replace("export ", ""),
      "src/free.ts": FIRST,
      "src/deep.ts": USE + DEEP,
    });
    expect(outcomes(project.migrate("src"))).toEqual(["generic-return", "unchecked-user", "unchecked-user"]);
  });

  it("freezes them without being parsed, if it is too large", () => {
    const rows = '{ id: 1, name: "a", tags: [1, 2, 3] },\n'.repeat(400_000);
    const project = sandbox({
      "src/lib.ts": FIRST + NEEDLESS,
      "src/big.ts": `${USE}export const t = [${rows}];\n`,
    });
    const { status, stderr } = project.runIn(".", ["src"], { NODE_OPTIONS: "--max-old-space-size=300" });
    expect([status, stderr]).toEqual([0, expect.stringContaining("src/big.ts: it is larger than 5 MB")]);
    expect(project.read("src/lib.ts")).toBe(FIRST + CLEAN);
  });
});

describe("Angular", () => {
  const CORE = `declare module "@angular/core" {
  export const Component: (metadata: object) => ClassDecorator, Pipe: typeof Component;
  export const HostBinding: (name: string) => PropertyDecorator;
}`;
  const stillAny = (files) => {
    const project = sandbox({ "src/core.d.ts": CORE, ...files }, { experimentalDecorators: true });
    project.migrate("src");
    return Object.keys(files).flatMap((file) =>
      [...project.read(file).matchAll(/(\w+)\(\): any/g)].map(([, name]) => name),
    );
  };

  it("keeps the types that templates and bindings can see, and no others", () => {
    const kept = stillAny({
      "src/service.ts": `export class Service {
  direct(): any { return 1; }
  indirect(): any { return 1; }
  unseen(): any { return 1; }
}`,
      "src/a.html": "{{ external() }} {{ service.direct() }} {{ inferred }}",
      "src/a.ts": `import { Component as View, HostBinding, Pipe } from "@angular/core";
import { Service } from "./service";
@View({ templateUrl: "./a.html", host: { "[id]": "hosted()" } })
export class A {
  service = new Service();
  inferred = this.service.indirect();
  protected external(): any { return 1; }
  hosted(): any { return 1; }
  @HostBinding("title") get bound(): any { return 1; }
  unused(): any { return 1; }
}
@View({ template: "{{ inline() }}" })
class B { inline(): any { return 1; } }
@Pipe({ name: "p" })
export class P { transform(): any { return 1; } }`,
    });
    expect(kept).toEqual(["direct", "indirect", "external", "hosted", "bound", "inline", "transform"]);
  });

  it("keeps every type where the template is computed", () => {
    const kept = stillAny({
      "src/a.ts": `import { Component } from "@angular/core";
const template = "{{ shown() }}";
@Component({ template })
export class A { shown(): any { return 1; } }`,
    });
    expect(kept).toEqual(["shown"]);
  });
});

it.each([
  ["into", "utf8", "latin1"],
  ["out of", "latin1", "utf8"],
])("copies no non-ASCII tag %s a single-byte file", (_, ofTypes, ofUser) => {
  const types = 'export interface A { kind: "café"; x: string }\nexport type U = A | { kind: "tea" };\n';
  const user =
    '// ©\nimport type { A, U } from "./t";\nexport function f(u: U) {\n  return (u as A).x.trim();\n}\n';
  const project = sandbox({ "src/t.ts": Buffer.from(types, ofTypes), "src/a.ts": Buffer.from(user, ofUser) });
  expect(outcomes(project.migrate("src"))).toEqual(["single-byte-file"]);
  expect(fs.readFileSync(project.at("src/a.ts"), ofUser)).toBe(user);
});

it.each(["git", "package.json"])("finds a root marked by %s, also where HOME points at it", (marker) => {
  const project = sandbox({
    "tsconfig.json": null,
    "a/tsconfig.json": tsconfig(),
    "a/src/lib.ts": FIRST,
    "b/tsconfig.json": tsconfig(),
    "b/src/user.ts": USE.replace("./lib", "../../a/src/lib"),
  });
  if (marker === "git") project.git("init", "-q");
  else project.write(marker, "{}");
  expect(project.runIn("a", ["src"], { HOME: project.root }).status).toBe(0);
  expect(project.read("a/src/lib.ts")).toBe(FIRST);
});

it.each([
  ["tsc -p configs/loose.json && echo done", "left"],
  ["vue-tsc --noEmit --project=./configs/loose.json", "left"],
  ["tsc -b tsconfig.json 'configs/loose.json' configs/gone.json", "left"],
  ["tsc && cp configs/loose.json dist", "fixed"],
  ["tsc --showConfig > configs/loose.json", "fixed"],
])("checks a config of any name that a script compiles: %s", (build, status) => {
  const project = sandbox({
    "package.json": JSON.stringify({ scripts: { build } }),
    "configs/loose.json": tsconfig({ noUncheckedIndexedAccess: true }, { include: ["../src"] }),
    "src/a.ts": "export function head(xs: string[]): string {\n  return xs[0] as string;\n}\n",
  });
  expect(project.migrate("src").findings.map((each) => each.status)).toEqual([status]);
});

it("names no internal type in a declaration that is emitted", () => {
  const project = sandbox({
    "src/pool.ts":
      "/** @internal */\nexport class Pool { size = 1; }\nexport const open = () => new Pool();\n",
    "src/a.ts": `import { open } from "./pool";
export function shown(): any { return open(); }
/** @internal */
export function hidden(): any { return open(); }
export function share(): void { (globalThis as any).sharedPool = open(); }
`,
  });
  expect(outcomes(project.migrate("src"))).toEqual([
    "cannot-name-type",
    "generic-return",
    "cannot-name-type",
  ]);
});

it.each([
  ["tsconfig.build.json", tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }), "left"],
  [".swcrc", '{ "jsc": { "transform": { "decoratorMetadata": true } } }', "left"],
  [".swcrc", "{}", "fixed"],
])("minds the decorator metadata that %s may ask for", (name, config, status) => {
  const code =
    "declare const prop: PropertyDecorator;\nexport class Dto {\n  @prop tags = [] as string[];\n}\n";
  const project = sandbox(
    { "package.json": "{}", [name]: config, "src/a.ts": code },
    { experimentalDecorators: true },
  );
  expect(project.migrate("src").findings.map((each) => each.status)).toEqual([status]);
});
