// Nothing is lost: real processes are stopped, killed and starved while they write.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { preloading } from "./support/faults.js";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { CLI, REPO, sandbox, until } from "./support/sandbox.js";

const NAMES = ["src/a.ts", "src/b.ts", "src/c.ts"];
const ORIGINALS = [NEEDLESS, NEEDLESS, NEEDLESS];

function repo() {
  const project = sandbox(Object.fromEntries(NAMES.map((name) => [name, NEEDLESS])));
  project.git("init", "-q");
  project.git("add", "-A");
  project.git("commit", "-qm", "start");
  return {
    ...project,
    texts: () => NAMES.map(project.read),
    status: () => project.git("status", "--porcelain"),
    disturbed: (AT, DO, args = ["src"]) => project.start(args, preloading("write", { AT, DO })),
  };
}

it("undoes run after run, out of sight of git", () => {
  const project = repo();
  project.run("src/a.ts");
  project.run("src");
  expect(project.status()).toBe(NAMES.map((name) => ` M ${name}\n`).join(""));
  expect(project.runIn("src", ["undo"]).stdout).toBe("Restored 2 files.\n");
  expect(project.texts()).toEqual([CLEAN, NEEDLESS, NEEDLESS]);
  project.run("undo");
  expect(project.status()).toBe("");
  expect(project.run("undo")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("nothing to undo"),
  });
});

describe("a run that is cut off", () => {
  it("by kill -9 leaves whole files, is noticed, and is undone, even if undo is killed too", async () => {
    const project = repo();
    expect((await project.disturbed("c.ts", "SIGKILL").ended).signal).toBe("SIGKILL");
    expect(project.texts()).toEqual([CLEAN, CLEAN, NEEDLESS]);
    for (const flags of [[], ["--dry-run"]])
      expect(project.run("src", ...flags)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("cast-codemod undo"),
      });
    expect((await project.disturbed("b.ts", "SIGKILL", ["undo"]).ended).signal).toBe("SIGKILL");
    expect(project.run("undo").status).toBe(0);
    expect(project.status()).toBe("");
    expect(project.run("src").status).toBe(0);
  });

  it("by Ctrl-C while it plans changes nothing", async () => {
    const project = repo();
    const { child, ended } = project.start(["src"]);
    await until(() => fs.existsSync(project.at(".git/cast-codemod")));
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("No file is changed") });
    expect(project.status()).toBe("");
  });

  it("by Ctrl-C while it writes finishes writing", async () => {
    const project = repo();
    await project.disturbed("b.ts", "SIGINT").ended;
    expect(project.texts()).toEqual([CLEAN, CLEAN, CLEAN]);
    project.run("undo");
    expect(project.status()).toBe("");
  });

  it("by a full disk changes nothing", () => {
    const project = repo();
    const large = `${NEEDLESS}// ${"x".repeat(9000)}\n`;
    project.write("src/c.ts", large);
    // With the signal ignored, a write past the limit fails as it does on a full disk.
    const script = 'trap "" XFSZ; ulimit -f 4; exec "$@"';
    const { status, stderr } = spawnSync("sh", ["-c", script, "sh", process.execPath, CLI, "src"], {
      cwd: project.root,
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/Cannot write .*No file is changed/)]);
    expect(project.texts()).toEqual([NEEDLESS, NEEDLESS, large]);
    expect(project.status()).toBe(" M src/c.ts\n");
  });
});

describe("a file that someone edits in the meantime", () => {
  it("is not overwritten by a run, which takes back its other writes", async () => {
    const project = repo();
    expect(await project.disturbed("a.ts", "edit:src/c.ts").ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("src/c.ts: it was edited in the meantime"),
    });
    expect(project.texts()).toEqual([NEEDLESS, NEEDLESS, `${NEEDLESS}// mine\n`]);
  });

  it("is not overwritten by undo, which keeps its original aside", () => {
    const project = repo();
    project.run("src");
    project.write("src/b.ts", "// mine\n");
    const { status, stderr } = project.run("undo");
    expect(status).toBe(2);
    expect(project.texts()).toEqual([NEEDLESS, "// mine\n", NEEDLESS]);
    expect(project.read(/src\/b.ts was edited.* original is (\S+)\.$/m.exec(stderr)[1])).toBe(NEEDLESS);
    expect(stderr).toMatch(/half undone.*break the build/);
  });

  it("is no cause to speak of a half undone fix if it is the only file", () => {
    const project = repo();
    project.run("src/b.ts");
    project.write("src/b.ts", "// mine\n");
    expect(project.run("undo")).toMatchObject({
      status: 2,
      stderr: expect.not.stringContaining("half undone"),
    });
  });
});

describe("a file that another program holds open", () => {
  const held = (project, env) => project.runIn(".", ["src"], preloading("held", env));

  it.each(["EPERM", "EBUSY"])("is written once %s has passed", (CODE) => {
    const project = repo();
    expect(held(project, { CODE, TIMES: "3" }).status).toBe(0);
    expect(project.texts()).toEqual([CLEAN, CLEAN, CLEAN]);
  });

  it("is not overwritten if that program saves it", () => {
    const project = repo();
    expect(held(project, { CODE: "EBUSY", TIMES: "1", EDIT: "b.ts" }).status).toBe(2);
    expect(project.texts()).toEqual([NEEDLESS, `${NEEDLESS}// mine\n`, NEEDLESS]);
  });

  it("is not waited for without end", () => {
    const project = repo();
    expect(held(project, { CODE: "EPERM", TIMES: "Infinity" })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/EPERM.*No file is changed/),
    });
  });
});

it("lets no second run or undo in while one writes", async () => {
  const project = repo();
  const first = project.disturbed("b.ts", "SIGSTOP");
  await until(() => project.read("src/a.ts") === CLEAN);
  const others = [project.run("src"), project.run("undo")];
  first.child.kill("SIGCONT");
  for (const other of others)
    expect(other).toMatchObject({ status: 2, stderr: expect.stringContaining("Another run is at work") });
  expect((await first.ended).status).toBe(0);
  expect(project.texts()).toEqual([CLEAN, CLEAN, CLEAN]);
});

describe("stored journals", () => {
  const stored = fs.readFileSync(path.join(REPO, "__testfixtures__/formats/journal-1.json"), "utf8");
  const undoWith = (journal) => {
    const project = repo();
    for (const name of NAMES) project.write(name, CLEAN);
    project.write(".git/cast-codemod/run-1.json", journal);
    return { ...project.run("undo"), texts: project.texts() };
  };

  it("opens version 1", () => {
    expect(undoWith(stored)).toMatchObject({ status: 0, texts: ORIGINALS });
  });

  it.each([
    [stored.replace('"version":1', '"version":2'), "newer release"],
    [stored.slice(0, 100), "is damaged"],
  ])("refuses one that it cannot read (%#)", (journal, cause) => {
    expect(undoWith(journal)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
      texts: [CLEAN, CLEAN, CLEAN],
    });
  });
});
