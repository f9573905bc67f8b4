// Finds the projects that hold the target files.
import path from "node:path";
import { UserError } from "../model/error.js";
import { absolute, findUp, relative } from "./paths.js";
import { configPath, type Project, readProject } from "./tsconfig.js";

export function findProjects(targets: readonly string[], given: readonly string[], root: string): Project[] {
  const nearest = new Set(targets.map((file) => absolute(path.dirname(file))));
  const configs =
    given.length > 0
      ? given.map((each) => configPath(absolute(root, each)))
      : [...nearest].flatMap((folder) => findUp("tsconfig.json", folder) ?? []);
  if (configs.length === 0 && targets.length > 0)
    throw new UserError("There is no tsconfig.json above these paths. Name one with --project.");
  const seen = new Set<string>();
  const projects: Project[] = [];
  const visit = (file: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    const project = readProject(file, root);
    project.references.forEach(visit);
    if (project.rootFiles.length > 0) projects.push(project);
  };
  configs.forEach(visit);
  if (projects.length === 0 && configs[0])
    throw new UserError(`${relative(root, configs[0])} includes no files.`);
  return projects;
}
