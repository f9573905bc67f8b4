import fs from "node:fs";
import { encode } from "../discover/encoding.js";
import type { Migration } from "../model/result.js";

export function writeMigration({ changes }: Migration): void {
  for (const { path, after, encoding } of changes) fs.writeFileSync(path, encode(after, encoding));
}
