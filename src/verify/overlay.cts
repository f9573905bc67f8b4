// Loaded ahead of a framework's checker. It reads the new texts in place of the files, and nothing is written.
import fs = require("node:fs");
import path = require("node:path");

const folder = process.env["CAST_CODEMOD_OVERLAY"] ?? "";
const read = fs.readFileSync;
const listed: unknown = JSON.parse(read(path.join(folder, "files.json"), "utf8"));
const files = Array.isArray(listed) ? listed.map((file) => path.resolve(String(file))) : [];
const indices = new Map(files.map((file, index) => [file, index]));

fs.readFileSync = new Proxy(read, {
  apply(original, self: unknown, [file, ...rest]: unknown[]): unknown {
    const index = typeof file === "string" ? indices.get(path.resolve(file)) : undefined;
    if (index === undefined) return Reflect.apply(original, self, [file, ...rest]);
    // A checker that read its files some other way would pass anything, so each use leaves a mark.
    fs.writeFileSync(path.join(folder, `${index}.read`), "");
    return Reflect.apply(original, self, [path.join(folder, String(index)), ...rest]);
  },
});
