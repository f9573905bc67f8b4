import { expect, it } from "vitest";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { sandbox } from "./support/sandbox.js";

it.each([
  [".pnp.cjs", "YARN_NODE_LINKER=node-modules yarn install"],
  [".pnp.js", "YARN_PLUGNPLAY_OVERRIDE=0 yarn install"],
])("says what to do where it finds %s", (loader, advice) => {
  const project = sandbox({ [loader]: "", "node_modules/.cache/x": "", "src/a.ts": NEEDLESS });
  expect(project.runIn("src", ["."])).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  expect(project.read("src/a.ts")).toBe(NEEDLESS);
});

it.each([
  [
    "the loader is left over from an earlier install",
    { ".pnp.cjs": "", "node_modules/.package-lock.json": "{}" },
  ],
  ["only one folder has a loader", { "src/0/.pnp.cjs": "", "src/0/b.ts": NEEDLESS }],
])("goes on if %s", (_, files) => {
  const project = sandbox({ ...files, "src/a.ts": NEEDLESS });
  expect(project.run("src").status).toBe(0);
  expect(project.read("src/a.ts")).toBe(CLEAN);
});
