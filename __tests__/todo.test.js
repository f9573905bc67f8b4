import { expect, it } from "vitest";
import { compileErrors, emit } from "./support/compiler.js";
import { sandbox } from "./support/sandbox.js";

const HEAD = `declare global { namespace JSX { interface IntrinsicElements { p: object } } }
declare const React: { createElement: unknown };
declare function take(...values: string[]): string;
declare const v: string | number;
`;
const todo = (text) =>
  text.replaceAll(
    "TODO",
    "TODO(cast-codemod): passed-on, the value is only handed on, so types cannot say whether the cast holds",
  );

// Each line with a TODO is one that the run must add.
const WANTED = `${HEAD}
// TODO
export const two = take(v as string, v as string);
export const list = take(
  // TODO
  v as string,
);
// TODO
// eslint-disable-next-line no-undef
export const linted = take(v as string);
// TODO
export const template = \`a
  \${take(v as string)}\`;
// TODO
/* a comment
 */ export const late = take(v as string);
export const view = (
  <p>
    {/* TODO */}
    {take(v as string)}
    {/* TODO */}
    <p>
      words {take(v as string)}
    </p>
    <p
      // TODO
      id={take(v as string)}
    />
  </p>
);
// cast-codemod-ignore
export const spared = take(v as string);
`;
const INPUT = WANTED.replaceAll(/^.*TODO.*\n/gm, "");

it.each(["\n", "\r\n"])(
  "puts one comment above each cast that is left, where it changes nothing (%j)",
  (end) => {
    const project = sandbox({ "src/a.tsx": INPUT.replaceAll("\n", end) }, { jsx: "react" });
    project.migrate("src", "--todo");
    const output = project.read("src/a.tsx");
    expect(output).toBe(todo(WANTED).replaceAll("\n", end));
    expect(compileErrors(project.root)).toEqual([]);
    const tokens = (source) => emit(source, "a.tsx").replaceAll(/\/\/ TODO.*|\s/g, "");
    expect(tokens(output)).toBe(tokens(INPUT));
    expect(project.run("src", "--todo", "--check").status).toBe(0);
  },
);

it("follows a cast that formatting moves, and takes the comment away with the cast", () => {
  const project = sandbox({
    ".prettierrc": '{ "printWidth": 60 }',
    "src/a.ts": `declare function take(...values: string[]): string;

export function show(v: string | number, unit: string) {
  return take(
    unit as string,
    unit as string,
    v as string,
    unit,
  );
}
`,
  });
  project.migrate("src", "--todo");
  expect(project.read("src/a.ts")).toContain(
    todo("  // TODO\n  return take(unit, unit, v as string, unit);"),
  );
  project.migrate("src", "--todo", "--assert", "all");
  expect(project.read("src/a.ts")).not.toMatch(/TODO| as /);
});
