import type { ts } from "ts-morph";
import { isTestPath } from "../discover/ignores.js";
import { relative } from "../discover/paths.js";
import type { Project } from "../discover/tsconfig.js";
import type { AssertLevel, Context } from "../model/transform.js";

export function createContext(
  program: ts.Program,
  { options, version, folder }: Project,
  assert: AssertLevel,
): Context {
  const isOwn = (file: ts.SourceFile): boolean =>
    !program.isSourceFileDefaultLibrary(file) &&
    !/(^|\/)node_modules\//.test(relative(folder, file.fileName));
  return {
    program,
    checker: program.getTypeChecker(),
    sources: program.getSourceFiles().filter((file) => isOwn(file) && !file.fileName.endsWith(".json")),
    assert,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    supports: (major, minor) => version.major > major || (version.major === major && version.minor >= minor),
    isTestFile: (file) => isTestPath(relative(folder, file.fileName)),
  };
}
