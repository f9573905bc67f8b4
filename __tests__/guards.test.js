// What a guard may call and where it may stand, by rules that the compiler cannot see.
import { beforeAll, describe, expect, it } from "vitest";
import { compileErrors, evaluate } from "./support/compiler.js";
import { outcomes, sandbox, tsconfig } from "./support/sandbox.js";

const TICKETS = `export type Paper = { form: "paper"; serial: string };
export type Ticket = Paper | { form: "mobile" };
export const isPaper = (ticket: Ticket): ticket is Paper => ticket.form === "paper";
export const issue = (): Ticket => ({ form: "mobile" });
`;
const USER = `import { issue, type Paper, type Ticket } from "./tickets";
export function code(ticket: Ticket = issue()): string {
  return (ticket as Paper).serial.trim();
}
`;
const FILES = {
  "src/plain/tickets.ts": TICKETS,
  "src/plain/user.ts": USER,
  "src/client/tickets.ts": `"use client";\n${TICKETS}`,
  "src/client/user.ts": USER,
  "src/mocked/tickets.ts": TICKETS,
  "src/mocked/user.ts": USER,
  "tests/user.test.js": 'vi.mock("../src/mocked/tickets", () => ({ issue: () => ({}) }));\n',
  "src/spied/tickets.ts": TICKETS,
  "src/spied/user.ts": USER,
  "tests/spy.test.js": 'import * as tickets from "../src/spied/tickets";\nvi.spyOn(tickets, "isPaper");\n',
  "src/stubbed/tickets.ts": TICKETS,
  "src/stubbed/user.ts": USER,
  "tests/stub.test.js": 'proxyquire("../src/stubbed/user", { "./tickets": { issue: () => ({}) } });\n',
  "src/sent/dom.ts": `type ByCss = { css: string };
export const isStyled = (selector: ByCss | { xpath: string }) => (selector as ByCss).css === "a";
`,
  "src/sent/run.ts": `import { isStyled } from "./dom";
declare const page: { evaluate<A>(body: (argument: A) => unknown, argument: A): void };
page.evaluate(isStyled, { css: "a" });
`,
  "src/cycle/kinds.ts": `import { sizeOf } from "./size";
export enum Kind {
  Leaf,
  Twig,
}
export type Twig = { kind: Kind.Twig; leaves: number[] };
export type Part = Twig | { kind: Kind.Leaf };
export const total = (part: Part): number => sizeOf(part);
`,
  "src/cycle/size.ts": `import { Kind, type Part, type Twig } from "./kinds";
export const sizeOf = (part: Part): number => (part as Twig).leaves?.length ?? 0;
export const bare = (): Twig => ({ kind: Kind.Twig, leaves: [] });
export const least = sizeOf({ kind: 0 });
`,
  "src/getter/stage.ts": `import { settings } from "./settings";
export const first = settings.defaults;
export enum Stage {
  Dev = "dev",
}
`,
  "src/getter/settings.ts": `import { Stage } from "./stage";
export const isDev = (stage: Stage) => stage === Stage.Dev;
export const settings = {
  get defaults() {
    return { stage: "dev" as Stage };
  },
};
`,
  "src/added/level.ts": 'export enum Level {\n  Info = "info",\n}\n',
  "src/added/user.ts": `import { Level } from "./level";
declare module "./level" {
  enum Level {
    Trace = "trace",
  }
}
export const levels = { usual: Level.Info, finest: "trace" as Level };
`,
  "src/elided/bell.ts": `export class Thing {}
export class Bell extends Thing {
  ring(): void {}
}
`,
  "src/elided/user.ts": `import { Bell, Thing } from "./bell";
export declare class Gong extends Bell {}
export const strike = (thing: Thing): void => (thing as Bell).ring();
`,
  "src/shared/tickets.ts": TICKETS.replace(/export const isPaper.*\n/, ""),
  "src/shared/user.ts": USER,
  "tests/tsconfig.json": '{ "extends": "../tsconfig.json", "include": ["."] }',
  "tests/shared.test.ts": `import type { Paper, Ticket } from "../src/shared/tickets";
import { code } from "../src/shared/user";
export const scanned = (paper: Paper): Ticket => ({ ...paper, form: "mobile" });
code(scanned({ form: "paper", serial: "1" }));
`,
  "src/shared/seat.ts": `export type Booked = { seat: "booked"; holder: string };
export type Seat = Booked | { seat: "free" };
export const house: Seat = { seat: "booked", holder: "house" };
export const holderOf = (seat: Seat): string => (seat as Booked).holder ?? "nobody";
`,
  "tests/seat.test.ts": `import { holderOf } from "../src/shared/seat";
holderOf({ seat: "booked", holder: null as any });
`,
  "src/scripts/a.ts": `type Open = { door: "open"; angle: number };
type Door = Open | { door: "shut" };
function swing(door: Door): string {
  return (door as Open).angle.toFixed();
}
`,
  "src/native/modules.d.ts": `declare module "react-native-reanimated" {
  export function useDerivedValue<T>(work: () => T): T;
}
`,
  "src/native/drag.ts": `import { useDerivedValue } from "react-native-reanimated";
type Moving = { speed: number };
export const useFast = (state: Moving | { idle: true }) => useDerivedValue(() => (state as Moving).speed > 9);
`,
  "src/names/kinds.ts":
    "export type Song = { title: string; bars: number[] };\nexport type Clip = Song | { url: string };\n",
  "src/names/a.ts": `import type { Clip, Song } from "./kinds";
export function name(clip: Clip): string {
  return (clip as Song).title.trim();
}
`,
  "src/names/b.ts": `import type { Clip, Song } from "./kinds";
export function size(clip: Clip): number {
  return (clip as Song).bars.length;
}
`,
  "node_modules/tabs/index.d.ts": "export interface Painter { paint(): string }\n",
  "src/supplied/tabs.ts": `import type { Painter } from "tabs";
export class IdPainter implements Painter {
  paint = () => "";
  idOf(title: string) { return title; }
}
export const DEFAULT = new IdPainter();
export function idOf(painter: Painter): string {
  return (painter as IdPainter).idOf("a");
}
`,
  "node_modules/views/index.d.ts": `export type Kind = string | ((props: object) => unknown);
export declare class Timeout { refresh(): this }
`,
  "src/primitive/probes.ts": `import type { Kind, Timeout } from "views";
export const isPage = (kind: Kind): boolean => (kind as any).role === "page";
export const isPaused = (timer: Timeout): boolean => (timer as any).paused === true;
export const stateOf = (timer: Timeout): string => ((timer as any).paused ? "paused" : "running");
`,
  "node_modules/syntax/index.d.ts": `export interface Node { kind: string }
export interface Block extends Node { kind: "block"; statements: Node[] }
export interface Label extends Node { kind: "label"; target: Node }
export declare function isBlock(node: Node): node is Block;
`,
  "src/shipped/walk.ts": `import type * as syntax from "syntax";
export const below = (node: syntax.Node): unknown => (node.kind === "block" ? (node as syntax.Block).statements : []);
export const aim = (node: syntax.Node): unknown => (node.kind === "label" ? (node as syntax.Label).target : node);
`,
  "node_modules/server/index.d.ts": `export declare function put<T>(url: string): Promise<{ data: T }>;
export declare function get<T>(url: string, handle: (query: T) => number): void;
export interface HttpResponse<T> { data: T }
export type Client<T> = { [K in keyof T]: () => Promise<T[K]> };
export declare class Model { save(): void }
export interface Buyer { mailbox: string | null }
declare class Clause_ { selector: string }
export { Clause_ as Clause };
export declare class Remark { text: string }
`,
  "src/outside/body.ts": `import { put, type HttpResponse } from "server";
type Saved = { id: number };
type Refused = { problem: string };
export async function save() {
  const reply = await put<Saved | Refused>("/");
  return (reply.data as Refused).problem ? 0 : 1;
}
export const explain = (reply: HttpResponse<{ title: string }>) => ((reply.data as any).hint ? 0 : 1);
export const isStamp = (row: { made: Date }) => ((row.made as any).seconds ? 0 : 1);
export const isDated = (row: { made: Date }) => ((row.made as any).seconds ? 1 : 0);
`,
  "src/outside/shop.ts": `import type { Buyer, Clause, Remark } from "server";
export const SAMPLE = { mailbox: "a" };
export const mailboxOf = (buyer: Buyer | string): unknown => (buyer as Buyer).mailbox ?? "none";
export function selectorOf(node: Clause | Remark): string {
  return (node as Clause).selector.trim();
}
`,
  "src/outside/stay.ts": `import { get, Model, type Client } from "server";
get<{ page: number | "last" }>("/", (query) => ((query.page as number) - 1) * 10);
type Paid = Client<{ audit: string }>;
export function audit(client: Client<{ hello: string }> | Paid): unknown {
  return (client as Paid).audit();
}
class Member extends Model { declare nick: string }
export const nickOf = (who: Member | { alias: string }) => (who.hasOwnProperty("nick") ? (who as Member).nick : "");
`,
  "src/later/promise.ts": `export const isPromise = (value: unknown): value is Promise<unknown> => value instanceof Promise;\n`,
  "src/later/user.ts": `import { isPromise } from "./promise";
export const isLater = (value: unknown) => isPromise(value) || typeof (value as any)?.then === "function";
export function afterwards<T>(result: { issues: T } | Promise<T> | undefined) {
  return (result as Promise<unknown>).then(String);
}
`,
  "src/lazy/view.tsx": `/** @jsxImportSource solid-js */
declare function Show(props: { when: boolean; title: string }): string;
export function view(failure?: Error): unknown {
  return <Show when={!failure} title={(failure as Error).message} />;
}
`,
  "src/lazy/solid.d.ts":
    'declare module "solid-js/jsx-runtime" {\n  namespace JSX {\n    type Element = string;\n  }\n}\n',
};

let project;
beforeAll(() => {
  project = sandbox(FILES, { jsx: "preserve" });
  project.migrate("src");
});

it("keeps the project compiling", () => expect(compileErrors(project.root)).toEqual([]));

it("lets a primitive through a probe on what a package types as a component or a timer", () => {
  const output = project.read("src/primitive/probes.ts");
  expect(output).not.toContain("as any");
  const { isPage, isPaused } = evaluate(output, "probes.ts");
  expect([isPage(Symbol("fragment")), isPage({ role: "page" }), isPaused(7)]).toEqual([false, true, false]);
});

it("tests for an object ahead of `in`, on an HTTP body and on a record's date", () => {
  const output = project.read("src/outside/body.ts");
  expect(output).not.toContain(" as ");
  expect(output.match(/typeof value === "object"[^;]* in value/g)).toHaveLength(3);
});

it("keeps the default behind a package's member, and calls its class by the exported name", () => {
  const output = project.read("src/outside/shop.ts");
  expect(evaluate(output, "shop.ts").mailboxOf({ mailbox: null })).toBe("none");
  expect(output).toContain('"Expected node to be a Clause"');
});

it("leaves a query's number, a proxied client and a model's field", () => {
  expect(project.read("src/outside/stay.ts")).toBe(FILES["src/outside/stay.ts"]);
});

it("writes no guard that the type's package has already", () => {
  expect(project.read("src/shipped/walk.ts").match(/(?<=function )\w+/g)).toEqual(["isLabel"]);
});

it("imports the project's guard where it can be called", () => {
  expect(project.read("src/plain/user.ts")).toMatch(/import \{ isPaper, [^]*if \(!isPaper\(ticket\)\)/);
});

it.each(["client", "mocked", "spied", "stubbed"])("calls no guard of a %s module", (folder) => {
  const text = project.read(`src/${folder}/user.ts`);
  expect(text).not.toContain("isPaper");
  expect(text).toContain('if (ticket.form !== "paper")');
});

it("takes no tag test for values that code under another tsconfig makes", () => {
  expect(project.read("src/shared/user.ts")).toContain('return "serial" in value;');
});

it("keeps a default that code under another tsconfig may need", () => {
  expect(project.read("src/shared/seat.ts")).toContain('?? "nobody"');
});

it("reads no import that a cycle may not have loaded yet", () => {
  expect(project.read("src/cycle/size.ts")).toContain('return "leaves" in value;');
  expect(project.read("src/getter/settings.ts")).toContain('"dev" as Stage');
});

it("reads no member that is only declared into another module's enum", () => {
  expect(project.read("src/added/user.ts")).toContain('"trace" as Level');
});

it("loads no module that only a declaration names", () => {
  expect(project.read("src/elided/user.ts")).not.toContain("instanceof");
});

it("adds no function to a script, where it would be a global", () => {
  expect(project.read("src/scripts/a.ts")).toMatch(
    /^type Open[^]*function swing[^]*if \(door.door !== "open"\)/,
  );
  expect(project.read("src/scripts/a.ts").match(/function /g)).toHaveLength(1);
});

it("calls no function from a worklet", () => {
  expect(project.read("src/native/drag.ts")).toContain('() => "speed" in state && state.speed > 9');
});

it("calls no function from one that another file sends to a browser", () => {
  expect(project.read("src/sent/dom.ts")).toContain('"css" in selector && selector.css === "a"');
});

it("gives no name two bodies", () => {
  expect(project.read("src/names/a.ts")).toContain('value is Song {\n  return "title" in value;');
  expect(project.read("src/names/b.ts")).toContain('if (!("bars" in clip))');
});

it("asks for no class where a package's interface lets users bring their own object", () => {
  expect(project.read("src/supplied/tabs.ts")).toBe(FILES["src/supplied/tabs.ts"]);
});

it("writes neither a near twin of the project's isPromise, nor a bare check for then", () => {
  expect(project.read("src/later/user.ts")).toBe(FILES["src/later/user.ts"]);
});

it("keeps a check inside a lazy prop", () => {
  expect(project.read("src/lazy/view.tsx")).toContain("title={expectDefined(failure).message}");
});

it("takes no tag test for what is imported as JSON", () => {
  const project = sandbox(
    {
      "src/fields.json": '[{ "kind": "radio", "choices": ["a"] }]',
      "src/a.ts": `import listed from "./fields.json";
interface Select {
  kind: "select";
  choices: string[];
}
interface Radio {
  kind: "radio";
}
const fields: (Select | Radio)[] = listed as (Select | Radio)[];
export const counts = fields.map((field) => (field as Select).choices.length);
`,
    },
    { resolveJsonModule: true },
  );
  project.migrate("src");
  expect(project.read("src/a.ts")).toContain('"choices" in ');
});

it("gives its reason for a cast on a whole module, and asks no `in` of it", () => {
  const project = sandbox({
    "src/env.ts": "export const size = 1;\n",
    "src/a.ts": `import * as env from "./env";
export const isLabelled = (): boolean => (env as any).label === "on";
export const label = (): string => (env as unknown as { label: string }).label.trim();
`,
  });
  const { findings, changes } = project.migrate("src");
  expect(findings.map(({ reason }) => reason)).toEqual(["members-look-alike", "missing-member"]);
  expect(changes).toEqual([]);
});

it.each([
  ["among many", "{ isCoded }", "isCoded", 120],
  ["under another name", "{ isCoded as matches }", "matches", 0],
  ["through a default import", "matches", "matches", 0],
])("heeds a caller that may pass undefined, %s", (_, clause, name, others) => {
  const project = sandbox({
    "src/codes.ts": `export function isCoded(fault: unknown, wanted: string): boolean {
  return (fault as { code?: string }).code === wanted;
}
export const isBusy = (fault: unknown) => isCoded(fault, "EBUSY");
`,
    "src/index.ts": 'export { isCoded, isCoded as default } from "./codes";\n',
    "src/user.ts": `import ${clause} from "./index";
const codes: string[] = [];
${`${name}({}, "ENOENT");\n`.repeat(others)}${name}({}, codes[0]);
`,
  });
  expect(project.migrate("src").changes).toEqual([]);
});

describe("a barrel that is still loading", () => {
  const STAGES = `export enum Stage {
  Trial = "trial",
}
export class Ring {
  radius = 1;
}
export class Dot {
  shade = 1;
}
export const shapes = () => [new Ring(), new Dot()];
`;
  const CLIENT = `import { type Dot, Ring, shapes, Stage } from "./index";
export const count = () => shapes().length;
export const first = () => "trial" as Stage;
export const isRound = (shape: Ring | Dot) => (shape as Ring).radius !== undefined;
`;
  const USES = "export const seen = [first(), isRound({ shade: 1 })];\n";
  const star = (...names) => names.map((name) => `export * from "./${name}";\n`).join("");
  const migrated = (files) => {
    const project = sandbox({ "src/stages.ts": STAGES, "src/client.ts": CLIENT, ...files });
    project.migrate("src");
    return project.read("src/client.ts");
  };

  it.each([
    [
      "the file runs its own code",
      { "src/index.ts": star("client", "stages"), "src/client.ts": CLIENT + USES },
    ],
    [
      "another file of the barrel calls it",
      {
        "src/index.ts": star("client", "boot", "stages"),
        "src/boot.ts": `import { first, isRound } from "./client";\n${USES}`,
      },
    ],
    [
      "a callback calls it through another function",
      {
        "src/index.ts": star("client", "boot", "stages"),
        "src/boot.ts": `import { first, isRound } from "./client";
const both = () => [first(), isRound({ shade: 1 })];
export const seen = [1].map(() => both());
`,
      },
    ],
    [
      "the barrel lists what it has imported",
      {
        "src/index.ts": `${star("client")}import { Dot, Ring, shapes, Stage } from "./stages";\nexport { Dot, Ring, shapes, Stage };\n`,
        "src/client.ts": CLIENT + USES,
      },
    ],
  ])("gives no enum or class, if %s", (_, files) => {
    expect(migrated(files)).not.toMatch(/Stage\.Trial|instanceof/);
  });

  it("gives both to functions that run later", () => {
    expect(migrated({ "src/index.ts": star("client", "stages") })).toMatch(/Stage\.Trial[^]*instanceof Ring/);
  });
});

describe("a copy that is made out of plain sight", () => {
  const CLONE = "<T>(value: T): T => ({ ...value })";
  const FILES = {
    default: [`export default ${CLONE};`, 'import clone from "./copy";', "clone(open())"],
    listed: [
      `const clone = ${CLONE};\nexport default { clone };`,
      'import all from "./copy";',
      "all.clone(open())",
    ],
    late: [`export const clone = ${CLONE};`, 'const { clone } = await import("./copy");', "clone(open())"],
    callback: [`export const clone = ${CLONE};`, 'import { clone } from "./copy";', "[open()].map(clone)[0]"],
    none: ["export {};", "", "open()"],
  };
  let project;
  beforeAll(() => {
    const files = Object.entries(FILES).flatMap(([name, [copy, load, value]]) => [
      [`src/${name}/copy.ts`, `${copy}\n`],
      [
        `src/${name}/main.ts`,
        `${load}
class Account {
  id = "a";
}
class Savings extends Account {
  rate = 2;
}
const open = () => new Savings();
const rateOf = (account: Account) => (account as Savings).rate ?? 0;
export const rate = rateOf(${value});
`,
      ],
    ]);
    project = sandbox(Object.fromEntries(files));
    project.migrate("src");
  });

  it.each(Object.keys(FILES))("decides against instanceof: %s", (name) => {
    expect(project.read(`src/${name}/main.ts`).includes("instanceof")).toBe(name === "none");
  });
});

it.each([
  [
    "a getter of what was thrown",
    `function ask(fault: unknown): unknown {
  const isCoded = typeof fault === "object" && fault !== null && Object.hasOwn(fault, "code");
  return isCoded ? (fault as { code: unknown }).code : "none";
}
export let result: unknown;
try { atob("*"); } catch (fault) { result = ask(fault); }`,
  ],
  [
    "a prototype that is set later",
    `const ask = (user: { theme: string } | { owner: string }) => user.hasOwnProperty("theme");
const guest = { owner: "a" };
Object.setPrototypeOf(guest, { theme: "dark" });
export const result = ask(guest);`,
  ],
  [
    "a method of the project's",
    `class Secret { pin = 1; hasOwnProperty(_key: PropertyKey) { return false; } }
const ask = (box: Secret | { label: string }) => box.hasOwnProperty("pin");
export const result = ask(new Secret());`,
  ],
])("keeps an own check that `in` would answer differently: %s", (_, source) => {
  const project = sandbox({ "src/a.ts": `declare function atob(text: string): string;\n${source}\n` });
  const before = evaluate(project.read("src/a.ts")).result;
  expect(project.migrate("src").findings[0].reason).toBe("inherited-key");
  expect(evaluate(project.read("src/a.ts")).result).toBe(before);
});

it("tests no tag that a base class's constructor hands on before it is set", () => {
  const project = sandbox({
    "src/a.ts": `export const result: number[] = [];
abstract class Part {
  constructor(readonly sizes: number[]) { enrol(this as never); }
}
class Bolt extends Part { readonly kind = "bolt"; declare readonly sizes: number[]; }
type Glue = { kind: "glue" };
function enrol(part: Bolt | Glue): void {
  result.push((part as Bolt).sizes.length);
}
new Bolt([1, 2]);
`,
  });
  project.migrate("src");
  expect(evaluate(project.read("src/a.ts")).result).toEqual([2]);
});

it.each([
  [
    "a cycle calls the function first",
    'import "./other";\nexport enum Role { Admin = "admin" }\nexport function admin(): Role[] { return ["admin" as Role]; }\n',
    'import { admin } from "./a";\nexport const first = admin();\n',
  ],
  [
    "only an alias for types leads to it",
    'import { Api } from "./other";\nimport Role = Api.Role;\nexport const roles: Role[] = ["admin" as Role];\n',
    'export namespace Api { export enum Role { Admin = "admin" } }\n',
  ],
])("names no enum's member where %s", (_, code, other) => {
  const project = sandbox({ "src/a.ts": code, "src/other.ts": other });
  project.migrate("src");
  expect(project.read("src/a.ts")).toBe(code);
});

it("moves nothing out of a rune, or into one, in a .svelte.ts module", () => {
  const project = sandbox({
    "src/a.svelte.ts": `declare function $derived<T>(value: T): T;
type Circle = { kind: "circle"; radius: number };
type Shape = Circle | { kind: "dot" };
export function direct(shape: Shape) {
  const label = $derived((shape as Circle).radius.toFixed());
  return () => label;
}
export function held(figure: Shape) {
  const circle = figure as Circle;
  const label = $derived(circle.radius.toFixed());
  return () => label;
}
export function snapshot(read: () => number) {
  const live = $derived(read());
  const first = live as number;
  return () => first;
}
`,
  });
  project.migrate("src");
  const output = project.read("src/a.svelte.ts");
  expect(output).toContain("$derived(expectCircle(shape).radius.toFixed())");
  expect(output.slice(output.indexOf("export function direct"))).not.toContain("throw");
  expect(output).toContain("return () => first;");
});

it("adds no throw to tests that have a tsconfig of their own", () => {
  const code = "export const size = (text?: string): number => (text as string).length;\n";
  const project = sandbox({
    "lib/__tests__/tsconfig.json": tsconfig({}, {}),
    "lib/__tests__/size-test.ts": code,
    "src/size_test.ts": code,
    "src/size.ts": code,
  });
  expect(outcomes(project.migrate("lib", "src"))).toEqual(["in-test-file", "union-guard", "in-test-file"]);
});

it.each(["class Aborted {}", "const Aborted = Object.assign(function Aborted() {}, { code: 1 });"])(
  "lets a function through a probe on what is caught, where the project throws `%s`",
  (thrown) => {
    const alone = sandbox({
      "src/main.ts": `${thrown}
function attempt(job: () => void): boolean {
  try {
    job();
    return false;
  } catch (error) {
    return (error as Error)?.name === "Aborted";
  }
}
export const result = attempt(() => {
  throw Aborted;
});
`,
    });
    alone.migrate("src");
    expect(alone.read("src/main.ts")).not.toContain("as Error");
    expect(evaluate(alone.read("src/main.ts")).result).toBe(true);
  },
);
