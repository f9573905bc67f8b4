// A jsconfig.json is a project like any other, once it has JavaScript checked.
import { readText } from "./encoding.js";
import type { Project } from "./tsconfig.js";

export const JAVASCRIPT = /\.([cm]?js|jsx)$/;

export function isJsconfig({ config }: Project): boolean {
  return typeof config === "string" && /\/jsconfig[^/]*\.json$/.test(config);
}

/** Many only tell an editor about paths, and take in every bundle below them. */
export function checksNothing(project: Project): boolean {
  const asksForCheck = (file: string): boolean =>
    JAVASCRIPT.test(file) && (readText(file)?.includes("@ts-check") ?? false);
  return isJsconfig(project) && !project.options.checkJs && !project.rootFiles.some(asksForCheck);
}
