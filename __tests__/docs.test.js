import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { REASONS } from "../dist/src/model/reasons.js";
import { TRANSFORMS } from "../dist/transforms/index.js";
import { REPO } from "./support/sandbox.js";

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
