// Makes the native compiler fail. NATIVE=missing: it cannot start. NATIVE=crashing: it dies after a few requests.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";

const { spawn } = childProcess;
childProcess.spawn = (command, ...rest) => {
  if (process.env.NATIVE === "missing") return spawn(`${command}-missing`, ...rest);
  const child = spawn(command, ...rest);
  const write = child.stdin.write.bind(child.stdin);
  child.stdin.write = (data, ...more) => {
    if (Buffer.from(data).includes("getSemanticDiagnostics")) child.kill("SIGKILL");
    return write(data, ...more);
  };
  return child;
};
syncBuiltinESMExports();
