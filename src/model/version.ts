import { createRequire } from "node:module";
import { isString, shaped } from "./shape.js";

export function packageVersion(): string {
  const manifest: unknown = createRequire(import.meta.url)("cast-codemod/package.json");
  return shaped({ version: isString })(manifest) ? manifest.version : "unknown";
}
