import type { ts } from "ts-morph";
import { isTypesModule } from "../discover/components/script.js";
import { missingDependencies } from "../discover/dependencies.js";
import { type Drafts, originalPosition, siteId } from "../discover/drafts.js";
import { isTestPath } from "../discover/ignores.js";
import { relative } from "../discover/paths.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { createSyntaxCheck } from "../format/syntax.js";
import type { Observations } from "../model/evidence.js";
import { memo } from "../model/memo.js";
import type { AssertLevel, Context } from "../model/transform.js";
import { createToolSettings } from "./tool-settings.js";
import { isTypeTestPath } from "./type-tests.js";
import { createUnseenMakers, isSpelledUnseen } from "./unseen.js";

export function createContext(
  program: ts.Program,
  project: Project,
  { assert, drafts, observations }: { assert: AssertLevel; drafts: Drafts; observations: Observations },
  workspace: Workspace,
): Context {
  const { options, version, folder } = project;
  const idOf: Context["idOf"] = ({ type }) => {
    const { fileName } = type.getSourceFile();
    return siteId(drafts, fileName, originalPosition(drafts, fileName, type.getStart()));
  };
  const isOwn = (file: ts.SourceFile): boolean =>
    !program.isSourceFileDefaultLibrary(file) &&
    !isTypesModule(file.fileName) &&
    !(
      file.fileName.includes("/node_modules/") && /(^|\/)node_modules\//.test(relative(folder, file.fileName))
    );
  const supports: Context["supports"] = (major, minor) =>
    version.major > major || (version.major === major && version.minor >= minor);
  const formatterParses = createSyntaxCheck();
  const settingsOf = createToolSettings();
  return {
    program,
    checker: program.getTypeChecker(),
    sources: program.getSourceFiles().filter((file) => isOwn(file) && !file.fileName.endsWith(".json")),
    assert,
    idOf,
    evidenceFor: (cast) => (observations.size > 0 ? observations.get(idOf(cast)) : undefined),
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    supports,
    parses: ({ fileName }, major, minor) =>
      supports(major, minor) && formatterParses(fileName, [major, minor]),
    uninstalled: missingDependencies(project),
    isMocked: ({ fileName }) => workspace.mocked.has(fileName),
    isSpelledUnseen: (name, home) => isSpelledUnseen(name, home, program, workspace),
    mayBeMadeUnseen: createUnseenMakers(program, workspace),
    toolSettings: ({ fileName }) => settingsOf(fileName),
    isTestFile: memo((file) => isTestPath(relative(workspace.scope, file.fileName))),
    // A folder of type tests may be all that there is of the repo, so the project's folder counts too.
    isTypeTestFile: memo((file) => isTypeTestPath(relative(`${folder}/..`, file.fileName))),
  };
}
