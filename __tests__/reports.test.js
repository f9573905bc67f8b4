import fs from "node:fs";
import path from "node:path";
import { applyPatch } from "diff";
import { beforeAll, describe, expect, it } from "vitest";
import { hunksOf } from "../dist/src/report/hunks.js";
import { CONTROLS, inflate, ODD_FILES, ODD_NAME } from "./support/hostile.js";
import { CLEAN, NEEDLESS, SHAPES } from "./support/samples.js";
import { REPO, sandbox, shop, tool, tsconfig } from "./support/sandbox.js";

const STORED = path.join(REPO, "__testfixtures__/formats/report-1.json");
const FORMATS = ["html", "md", "patch", "sarif", "json"];

function errorsAgainst(Ajv, schema, value) {
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  tool("ajv-formats")(ajv);
  ajv.validate(schema, value);
  return ajv.errors ?? [];
}

describe("one run with every format", () => {
  let project, stdout, report;
  beforeAll(() => {
    project = shop({
      ...ODD_FILES,
      "src/open.ts": NEEDLESS.trim(),
      "src/long.ts": Array.from({ length: 90 }, (_, n) => NEEDLESS.replace("size", `size${n}`)).join(""),
    });
    ({ stdout } = project.run("src", "--dry", "--report", ...FORMATS.map((each) => `out/r.${each}`)));
    report = JSON.parse(project.read("out/r.json"));
  });

  it("writes JSON that fits the schema in the package", () => {
    const schema = JSON.parse(fs.readFileSync(path.join(REPO, "report.schema.json")));
    expect(errorsAgainst(tool("ajv"), schema, report)).toEqual([]);
    expect(errorsAgainst(tool("ajv"), schema, JSON.parse(fs.readFileSync(STORED)))).toEqual([]);
    expect(errorsAgainst(tool("ajv"), schema, { ...report, findings: [{ status: "left" }] })).not.toEqual([]);
    expect(report.findings.map(({ file }) => file)).toContain(ODD_NAME);
  });

  it("writes valid SARIF, whose fixes add up to a real run", () => {
    const sarif = JSON.parse(project.read("out/r.sarif"));
    expect(
      errorsAgainst(
        tool("ajv-draft-04"),
        tool("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
        sarif,
      ),
    ).toEqual([]);
    const [
      {
        results,
        tool: { driver },
      },
    ] = sarif.runs;
    expect(results.map(({ ruleIndex }) => driver.rules[ruleIndex].id)).toEqual(
      report.findings.map((each) => each.transform ?? each.reason),
    );
    expect(results.map((each) => "fixes" in each)).toEqual(
      report.findings.map(({ status }) => status === "fixed"),
    );

    const changes = results.flatMap(({ fixes = [] }) => fixes.flatMap((fix) => fix.artifactChanges));
    const edits = new Set(
      changes.flatMap(({ artifactLocation, replacements }) =>
        replacements.map((each) =>
          JSON.stringify({ file: decodeURIComponent(artifactLocation.uri), ...each }),
        ),
      ),
    );
    const texts = new Map(report.changes.map(({ file }) => [file, project.read(file)]));
    for (const { file, deletedRegion: region, insertedContent } of [...edits]
      .map((each) => JSON.parse(each))
      .toSorted((a, b) => b.deletedRegion.startLine - a.deletedRegion.startLine)) {
      const text = texts.get(file);
      const offset = (line, column) =>
        text
          .split(/(?<=\n)/)
          .slice(0, line - 1)
          .join("").length +
        column -
        1;
      texts.set(
        file,
        text.slice(0, offset(region.startLine, region.startColumn)) +
          insertedContent.text +
          text.slice(offset(region.endLine, region.endColumn)),
      );
    }
    project.run("src");
    for (const [file, text] of texts) expect(text).toBe(project.read(file));
  });

  it("writes SARIF with the fields that GitHub requires", () => {
    const [run] = JSON.parse(project.read("out/r.sarif")).runs;
    const text = { text: expect.stringMatching(/^.{1,1024}$/) };
    for (const rule of run.tool.driver.rules)
      expect(rule).toMatchObject({ shortDescription: text, fullDescription: text, help: text });
    const hashes = run.results.map((each) => each.partialFingerprints.primaryLocationLineHash);
    expect(new Set(hashes).size).toBe(hashes.length);
  });

  it("writes Markdown that leads with what can throw, and keeps source text inside code spans", () => {
    const markdown = project.read("out/r.md");
    expect(markdown.match(/^## [A-Za-z ]+/gm)).toEqual(["## Can now throw ", "## Other fixes ", "## Left "]);
    expect(markdown).toContain("`src/refunds.ts:6`");
    expect(markdown).toContain("</script>");
    const outsideCode = markdown
      .replaceAll(/\\.|(`+).*?(?<!`)\1(?!`)/g, "")
      .replaceAll(/<\/?(details|summary)>/g, "");
    expect(outsideCode).not.toMatch(/[<`]/);
  });

  it("lets no control character through to a terminal", () => {
    for (const text of [
      stdout,
      ...["html", "md", "sarif", "json"].map((each) => project.read(`out/r.${each}`)),
    ])
      expect(text).not.toMatch(CONTROLS);
  });
});

it("writes a patch that gives the very bytes of a real run, from a subfolder too", () => {
  const files = {
    ...ODD_FILES,
    "src/crlf.ts": SHAPES.replaceAll("\n", "\r\n"),
    "src/no newline.ts": NEEDLESS.trim(),
    "src/bom.ts": `\uFEFF${NEEDLESS}`,
    "src/latin.ts": Buffer.from(SHAPES, "latin1"),
    "src/wide.ts": Buffer.from(`\uFEFF${SHAPES}`, "utf16le"),
  };
  const project = sandbox(files);
  const bytes = () => Object.keys(files).map((name) => fs.readFileSync(project.at(name)).toString("latin1"));
  const before = bytes();
  project.git("init", "-q");
  project.runIn("src", [".", "--todo", "--report", "../r.patch"]);
  const written = bytes();
  expect(written.filter((text, index) => text === before[index])).toEqual([]);
  project.run("undo");
  expect(bytes()).toEqual(before);
  project.git("apply", "--whitespace=nowarn", "r.patch");
  expect(bytes()).toEqual(written);
});

it.each([
  ["outside any work tree", "elsewhere", "../repo/src", []],
  ["in another work tree", "elsewhere", "../repo/src", ["elsewhere"]],
  ["in a work tree around it", ".", "repo/src", ["."]],
  ["in a work tree inside it", "repo/tools/inner", "../../src", ["repo/tools/inner"]],
])("names files from the top of their work tree, in a run that starts %s", (_, cwd, target, others) => {
  const project = sandbox({
    "tsconfig.json": null,
    "repo/tsconfig.json": tsconfig(),
    "repo/src/a.ts": NEEDLESS,
    [`${cwd}/notes.txt`]: "",
  });
  for (const tree of ["repo", ...others]) project.git("init", "-q", tree);
  project.runIn(cwd, [target, "--dry-run", "--report", ...["r.patch", "r.sarif", "r.json"].map(project.at)]);
  project.run("merge", "r.json", "--report", "merged.patch");
  expect(project.read("merged.patch")).toBe(project.read("r.patch"));
  expect(project.read("r.sarif")).toContain('"uri": "src/a.ts"');
  project.git("-C", "repo", "apply", "../r.patch");
  expect(project.read("repo/src/a.ts")).toBe(CLEAN);
});

it("keeps the Markdown of a huge migration under GitHub's limit, and counts what it leaves out", () => {
  const huge = inflate(JSON.parse(fs.readFileSync(STORED)), 10_000);
  const project = sandbox({ "huge.json": JSON.stringify(huge) });
  project.run("merge", "huge.json", "--report", "r.md");
  const markdown = project.read("r.md");
  expect(markdown.length).toBeLessThan(65_536);
  const omitted = [...markdown.matchAll(/and ([\d,]+) more/g)].reduce(
    (sum, [, count]) => sum + Number(count.replace(",", "")),
    0,
  );
  expect(markdown.match(/^- `p\d/gm).length + omitted).toBe(huge.findings.length);
});

it("opens a stored report of version 1, whole", () => {
  const project = sandbox();
  expect(project.run("merge", STORED, "--report", "r.json").status).toBe(0);
  expect(JSON.parse(project.read("r.json"))).toEqual(JSON.parse(fs.readFileSync(STORED)));
});

it("makes hunks that turn any text into any other", () => {
  let seed = 7;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const text = () =>
    Array.from({ length: random(40) }, () => "aaab\r"[random(5)] + (random(9) ? "" : random(99))).join("\n") +
    "\n".repeat(random(2));
  for (let run = 0; run < 300; run++) {
    const [before, after] = [text(), text()];
    const patch = { hunks: hunksOf(before, after) };
    expect(applyPatch(before, patch, { autoConvertLineEndings: false })).toBe(after);
  }
});
