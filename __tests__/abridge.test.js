// Prettier on a file without its untouched blocks must give what it gives on the whole file.
import * as prettier from "prettier";
import { expect, it } from "vitest";
import { abridge } from "../dist/src/format/abridge.js";
import { createFormatter } from "../dist/src/format/format.js";
import { sandbox } from "./support/sandbox.js";

const BODY = `const parts = [first, second].map((each) => each.trim()).filter((each) => each !== "");
const note = \`two
  lines\`;
return parts.join(note);`;
const CALL = "report(somethingWithALongName as AnotherRatherLongName, andOneMoreArgument, last);";
const PLACES = [
  (inside) => `export function plain() {\n${inside}\n}`,
  (inside) => `class Holder {\nmethod() {\n${inside}\n}\nother() {\n${BODY}\n}\n}`,
  (inside) =>
    `describe("suite", () => {\nit("one", () => {\n${BODY}\n});\nit("two", () => {\n${inside}\n});\n});`,
  (inside) =>
    `const chain = (source as WithAVeryLongTypeName<Of, Several, Arguments>).pipe(() => {\n${inside}\n}).done();`,
  (inside) => `useEffect(() => {\nif (ready as boolean) {\n${inside}\n} else {\n${BODY}\n}\n}, [ready]);`,
];
const withoutCasts = (text) => text.replaceAll(/ as \w+(<[^>]*>)?/g, "");

it.each([{}, { semi: false, useTabs: true }, { endOfLine: "crlf", printWidth: 60 }])(
  "formats as the whole file would be, with %j",
  async (options) => {
    const project = sandbox({ ".prettierrc": JSON.stringify(options) });
    const file = project.at("src/a.ts");
    const whole = (text) => prettier.format(text, { ...options, filepath: file });
    for (const place of PLACES)
      for (const inside of [BODY, CALL]) {
        const before = await whole([PLACES[0](BODY), place(inside), PLACES[1](CALL)].join("\n\n"));
        const after = withoutCasts(before);
        const short = abridge(file, before, after);
        expect(short.after.length).toBeLessThan(after.length);
        expect(await whole(short.before)).toBe(short.before);
        const texts = await createFormatter(expect.unreachable)([{ file, before, after }]);
        expect(texts.get(file)).toBe(await whole(after));
      }
  },
);

it("puts no block back at another indentation", () => {
  const text = PLACES[0](BODY.replaceAll(/^/gm, "  "));
  const { after, restore } = abridge("a.ts", text, text);
  expect(restore(after)).toBe(text);
  expect(restore(after.replaceAll(/^/gm, "  "))).toBeUndefined();
});

it("keeps the bytes of an untidy block, and names a file that prettier cannot parse", async () => {
  const project = sandbox({ ".prettierrc": "{}" });
  const untidy = PLACES[0](BODY.replaceAll(/^/gm, "  "));
  const before = `${untidy}\n\n${await prettier.format(CALL, { parser: "typescript" })}`;
  const warnings = [];
  const format = createFormatter((warning) => warnings.push(warning));
  const [file, broken] = [project.at("src/a.ts"), project.at("src/broken.ts")];
  const texts = await format([{ file, before, after: withoutCasts(before) }]);
  expect(texts.get(file)).toBe(`${untidy}\n\n${withoutCasts(CALL)}\n`);
  await format([{ file: broken, before: "let a = ;", after: "let b = ;" }]);
  expect(warnings).toEqual([expect.stringContaining("broken.ts")]);
});
