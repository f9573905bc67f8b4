// Stopping a command on Windows, against a stand-in for taskkill.exe. The other systems are tested through --verify.
import fs from "node:fs";
import { afterEach, expect, it, vi } from "vitest";
import { sandbox } from "./support/sandbox.js";

const { platform } = process;
Object.defineProperty(process, "platform", { value: "win32" });
const { stop } = await import("../dist/src/command/stop.js");
Object.defineProperty(process, "platform", { value: platform });
afterEach(() => vi.unstubAllEnvs());

function stopWith(status, exitCode = null) {
  const system = sandbox({
    "System32/taskkill.exe": `#!/bin/sh\necho "$@" >"$SystemRoot/args"\nexit ${status}\n`,
    args: "",
  });
  fs.chmodSync(system.at("System32/taskkill.exe"), 0o755);
  vi.stubEnv("SystemRoot", system.root);
  const kill = vi.fn();
  stop({ pid: 42, exitCode, signalCode: null, kill }, "SIGTERM");
  return { args: system.read("args").trim(), kills: kill.mock.calls.length };
}

it("ends the whole tree", () => expect(stopWith(0)).toEqual({ args: "/pid 42 /t /f", kills: 0 }));

it("ends the shell if taskkill fails", () => expect(stopWith(1).kills).toBe(1));

it("leaves the id of an ended process alone", () => expect(stopWith(0, 0)).toEqual({ args: "", kills: 0 }));
