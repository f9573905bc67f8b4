// Notices packages that a project asks for and does not have.
import fs from "node:fs";
import { absolute, ancestors, fieldsOf, findUp, readFields } from "./paths.js";

export function missingDependencies(folder: string): string[] {
  const manifest = findUp("package.json", folder);
  const fields = manifest ? readFields(manifest) : {};
  const wanted = { ...fieldsOf(fields["dependencies"]), ...fieldsOf(fields["devDependencies"]) };
  const isInstalled = (name: string): boolean =>
    ancestors(folder).some((each) => fs.existsSync(absolute(each, "node_modules", name)));
  return Object.keys(wanted).filter((name) => !isInstalled(name));
}
