// Plays a virus scanner: the first TIMES renames to each name fail with CODE. EDIT is a file that it saves meanwhile.
import fs from "node:fs";

const { CODE, TIMES, EDIT } = process.env;
const { renameSync } = fs;
const tries = new Map();
fs.renameSync = (from, to) => {
  tries.set(to, (tries.get(to) ?? 0) + 1);
  if (tries.get(to) > Number(TIMES)) return renameSync(from, to);
  if (EDIT && to.endsWith(EDIT)) fs.appendFileSync(to, "// mine\n");
  throw Object.assign(new Error(`${CODE}: rename`), { code: CODE });
};
