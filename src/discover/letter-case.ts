// Whether a file system tells `Src` from `src`. The platform does not say: each has volumes of both kinds.
import fs from "node:fs";
import { absolute } from "./paths.js";

function otherCase(name: string): string {
  return name.replaceAll(/[a-z]/gi, (char) => (char < "a" ? char.toLowerCase() : char.toUpperCase()));
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

export function ignoresCase(folder: string): boolean {
  const names = namesIn(folder);
  const other = names.map(otherCase).find((name, index) => name !== names[index]);
  if (other === undefined) return process.platform === "win32" || process.platform === "darwin";
  return !names.includes(other) && fs.existsSync(absolute(folder, other));
}
