// V8's flags come and go between versions of Node.
import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { tuningFor } from "../dist/src/model/thread.js";

it("asks this Node for no flag that it lacks", () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [...tuningFor(process.versions.v8, 2), "--eval", ""],
    {
      encoding: "utf8",
    },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

it("leaves out the budget that Node 22 has lost, and all flags for a V8 that it does not know", () => {
  expect(tuningFor("11.3.244.8")).toContain("--interrupt-budget=250000");
  expect(tuningFor("12.4.254.21")).not.toContain("--interrupt-budget=250000");
  expect(tuningFor("99.0")).toEqual([]);
});

it("lets the collector use other threads only where there are cores for them", () => {
  expect(tuningFor("11.3.244.8", 2)).toContain("--no-parallel-scavenge");
  expect(tuningFor("11.3.244.8", 8)).not.toContain("--no-parallel-scavenge");
});
