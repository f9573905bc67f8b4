import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { REASONS } from "../dist/src/model/reasons.js";
import { TRANSFORMS } from "../dist/transforms/index.js";
import { REPO, sandbox } from "./support/sandbox.js";

const read = (name) => fs.readFileSync(path.join(REPO, name), "utf8");

it.each(TRANSFORMS.map(({ name }) => name))("the page for %s shows only what its fixtures do", (name) => {
  const page = read(`docs/transforms/${name}.md`);
  expect(page.match(/^## .*/gm)).toEqual(["## Before and after", "## Grade", "## When it leaves things"]);
  const examples = [...page.matchAll(/<!-- fixture: (\S+) -->\s+```diff\n([^]*?)```/g)];
  expect(examples.length).toBeGreaterThan(0);
  expect(examples).toHaveLength(page.match(/```diff/g).length);
  for (const [, fixture, diff] of examples) {
    expect(fixture).toMatch(`${name}/`);
    const sides = {
      "-": read(`__testfixtures__/${fixture}.input.ts`),
      "+": read(`__testfixtures__/${fixture}.output.ts`),
    };
    for (const line of diff.split("\n").filter(Boolean))
      expect(sides[line[0]].split("\n")).toContain(line.slice(1));
  }
  for (const [, reason] of page.matchAll(/^\| `([a-z-]+)` /gm)) expect(REASONS).toHaveProperty(reason);
});

it("lists every reason with its next step", () => {
  const rows = [...read("docs/reasons.md").matchAll(/^\| `([a-z-]+)` +\| (.*?) +\| (.*?) +\|$/gm)];
  expect(rows.map(([, id, why, next]) => [id, why.toLowerCase(), next])).toEqual(
    Object.entries(REASONS).map(([id, { summary, next }]) => [id, `${summary.toLowerCase()}.`, next]),
  );
});

it("lists every flag", () => {
  const flags = (text) => new Set(text.match(/--[a-z][a-z-]+/g));
  const table = read("docs/cli.md")
    .match(/^\| `-.*/gm)
    .join();
  expect(flags(table)).toEqual(flags(sandbox().run("--help").stdout));
});

it("has no broken link", () => {
  const pages = [
    "README.md",
    ...fs
      .readdirSync(path.join(REPO, "docs"), { recursive: true, encoding: "utf8" })
      .map((name) => `docs/${name}`),
  ];
  for (const page of pages.filter((name) => name.endsWith(".md")))
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      const headings = read(target).match(/(?<=^#+ ).*/gm) ?? [];
      if (anchor) expect(headings.map((each) => each.toLowerCase().replaceAll(" ", "-"))).toContain(anchor);
    }
});
