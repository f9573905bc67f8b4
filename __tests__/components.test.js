// Vue and Svelte components. The pairs are in __testfixtures__/components, and UPDATE_FIXTURES=1 rewrites the outputs.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { packageAt, REPO, sandbox } from "./support/sandbox.js";

const FOLDER = path.join(REPO, "__testfixtures__/components");
const fixture = (name) => fs.readFileSync(path.join(FOLDER, name), "utf8");
const CHECKERS = {
  vue: ["vue-tsc", "bin/vue-tsc.js", "--noEmit"],
  svelte: ["svelte-check", "bin/svelte-check", "--threshold", "error"],
};

function projectWith(files, ...packages) {
  const project = sandbox(
    { "src/shapes.ts": fixture("shapes.ts"), ...files },
    { lib: ["es2023", "dom"], jsx: "preserve" },
  );
  for (const name of packages) project.install(name);
  return project;
}

const outcomesIn = ({ findings }, name) =>
  findings
    .filter(({ file }) => file === `src/${name}`)
    .map((each) => `${each.line} ${each.reason ?? "fixed"}`);

describe.each([
  {
    framework: "vue",
    expected: {
      Cells: ["5 fixed", "6 feeds-inference", "7 feeds-inference", "8 fixed", "9 feeds-inference"],
      Generic: ["9 fixed", "10 unrelated-types"],
      Guard: ["6 fixed", "7 fixed", "11 in-template"],
      Macros: ["7 framework-rule", "8 fixed", "10 framework-rule", "12 framework-rule"],
      Seen: ["5 passed-on"],
    },
  },
  {
    framework: "svelte",
    expected: {
      Derived: ["5 fixed", "8 framework-rule", "14 in-template"],
      Hidden: ["7 framework-rule", "7 passed-on"],
      Reactive: ["6 fixed"],
      Scopes: ["5 fixed", "12 framework-rule"],
      Seen: ["5 framework-rejected", "6 fixed"],
      Store: ["6 fixed", "7 passed-on"],
    },
  },
])("$framework with its checker", ({ framework, expected }) => {
  const [checker, bin, ...flags] = CHECKERS[framework];
  const names = Object.keys(expected);
  let project, report;
  beforeAll(() => {
    const files = names.map((name) => [`src/${name}.${framework}`, fixture(`${name}.input.${framework}`)]);
    project = projectWith(Object.fromEntries(files), framework, checker);
    report = project.migrate("src", "--no-format");
  });

  it.each(names)("migrates %s", (name) => {
    const output = project.read(`src/${name}.${framework}`);
    const outputName = `${name}.output.${framework}`;
    if (process.env.UPDATE_FIXTURES) fs.writeFileSync(path.join(FOLDER, outputName), output);
    expect(output).toBe(fixture(outputName));
    expect(outcomesIn(report, `${name}.${framework}`)).toEqual(expected[name]);
  });

  it("passes the checker, and a second run changes nothing", () => {
    const args = [path.join(packageAt(checker), bin), ...flags];
    expect(spawnSync(process.execPath, args, { cwd: project.root, encoding: "utf8" })).toMatchObject({
      status: 0,
    });
    expect(project.run("src", "--check").status).toBe(0);
  });
});

describe("with the framework's type tools", () => {
  it("gives a .ts file a Vue component's own type", () => {
    const project = projectWith(
      {
        "src/Counter.vue":
          '<script setup lang="ts">\ndefineExpose({ count: 1 });\n</script>\n<template><p /></template>\n',
        "src/index.ts": 'export { default as Tally } from "./Counter.vue";\n',
        "src/use.ts": `import type { Tally } from "./index";
export const count = (tally: InstanceType<typeof Tally>): number => tally.count as number;
export const wrong = (tally: InstanceType<typeof Tally>): string => tally.count as unknown as string;
`,
      },
      "vue",
      "vue-tsc",
    );
    expect(outcomesIn(project.migrate("src"), "use.ts")).toEqual(["2 fixed", "3 passed-on"]);
  });

  it("gives a .ts file a Svelte component's own type, and refuses a fix before the checker runs", () => {
    const project = projectWith(
      {
        "src/Seen.svelte": fixture("Seen.input.svelte"),
        "src/Counter.svelte":
          '<script lang="ts">\n  let { count }: { count: number } = $props();\n</script>\n{count}\n',
        "src/use.ts": `import type { ComponentProps } from "svelte";
import type Counter from "./Counter.svelte";
export const count = (props: ComponentProps<typeof Counter>): number => props.count as number;
`,
      },
      "svelte",
      "svelte-check",
      "svelte2tsx",
    );
    const report = project.migrate("src");
    expect(outcomesIn(report, "use.ts")).toEqual(["3 fixed"]);
    expect(outcomesIn(report, "Seen.svelte")).toEqual(["5 passed-on", "6 fixed"]);
  });
});

describe("without a checker", () => {
  const CARD = `<script lang="ts">
export type Size = "s" | "l";
</script>
<template><p /></template>
`;
  const PUG = `<script setup lang="ts">
import { KeepAlive, type Ref } from "vue";
const log = (kept: undefined, box: { value: number }): void =>
  console.log(kept as typeof KeepAlive | undefined, box.value as Ref<number>["value"]);
</script>
<template lang="pug">
keep-alive(ref="root" @click="log")
</template>
`;
  let project, report;
  beforeAll(() => {
    project = projectWith(
      {
        "src/Seen.vue": fixture("Seen.input.vue"),
        "src/Card.vue": CARD,
        "src/Broken.vue": '<script lang="ts">\nconst a = 1 as number;\n</script>\n<template><p></template>\n',
        "src/Apart.vue":
          '<script setup lang="ts">\nconst a = 1 as number;\n</script>\n<template src="./a.html" />\n',
        "src/Pug.vue": PUG,
        "src/Other.svelte": fixture("Reactive.input.svelte"),
        "src/use.ts":
          'import type { Size } from "./Card.vue";\nexport const same = (size: Size): Size => size as Size;\n',
      },
      "vue",
    );
    report = project.migrate("src", "--todo");
  });

  it("keeps the types that a template sees, and writes --todo into the script", () => {
    expect(outcomesIn(report, "Seen.vue")).toEqual(["5 unchecked-user"]);
    expect(project.read("src/Seen.vue").replace(/^\/\/ TODO\(cast-codemod\).*\n(?=const first)/m, "@")).toBe(
      fixture("Seen.input.vue").replace("const first", "@const first"),
    );
  });

  it("resolves a component's types from a .ts file", () => {
    expect(outcomesIn(report, "use.ts")).toEqual(["2 fixed"]);
  });

  it("keeps the import behind a Pug tag, and takes no attribute for one", () => {
    expect(outcomesIn(report, "Pug.vue")).toEqual(["4 fixed", "4 fixed"]);
    expect(project.read("src/Pug.vue")).toContain('import { KeepAlive } from "vue";');
  });

  it("names a component that it cannot read, with the cause", () => {
    expect(report.skipped).toEqual([
      { file: "src/Apart.vue", cause: "its template is in another file" },
      { file: "src/Broken.vue", cause: "it does not parse (Element is missing end tag.)" },
      { file: "src/Other.svelte", cause: "svelte is not installed" },
    ]);
  });
});

it("gives each checker the components of its own framework", () => {
  const project = projectWith(
    { "src/Guard.vue": fixture("Guard.input.vue"), "src/Store.svelte": fixture("Store.input.svelte") },
    ...Object.entries(CHECKERS).flatMap(([framework, [checker]]) => [framework, checker]),
  );
  project.migrate("src", "--no-format");
  expect(project.read("src/Guard.vue")).toBe(fixture("Guard.output.vue"));
  expect(project.read("src/Store.svelte")).toBe(fixture("Store.output.svelte"));
});

it("counts no change where --todo finds no line of the script to go above", () => {
  const project = projectWith(
    { "src/Line.svelte": '<p>{a}</p><script lang="ts">const a = JSON.parse("1") as number;</script>\n' },
    "svelte",
  );
  expect(project.migrate("src", "--todo").changes).toEqual([]);
});

it("formats a Svelte script with the project's prettier and its plugin", () => {
  const project = projectWith(
    {
      ".prettierrc": JSON.stringify({ plugins: ["prettier-plugin-svelte"], printWidth: 50 }),
      "src/Label.svelte": `<script lang="ts">
  function shout(word: string): string {
    return JSON.stringify(
      (word as string).toUpperCase(),
    );
  }
</script>

<p>{shout("a")}</p>
`,
    },
    "svelte",
    "prettier",
    "prettier-plugin-svelte",
  );
  project.migrate("src");
  expect(project.read("src/Label.svelte")).toContain("    return JSON.stringify(word.toUpperCase());\n");
});
