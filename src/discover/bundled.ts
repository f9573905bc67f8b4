// The compiler inside ts-morph, which plans, and which verifies for a project that has no JavaScript compiler.
import { getLibFiles } from "@ts-morph/common";
import { ts } from "ts-morph";
import type { Outlook } from "./outlook.js";
import type { Toolchain } from "./program.js";
import { pathsWith, type Project } from "./tsconfig.js";

/** ts-morph keeps the standard library in memory, so this folder does not exist. */
const folder = "/cast-codemod-standard-library";

export function bundledToolchain(): Toolchain {
  const files = new Map(getLibFiles().map(({ fileName, text }) => [`${folder}/${fileName}`, text]));
  return { compiler: ts, library: { folder, files }, jsDoc: ts.JSDocParsingMode.ParseForTypeInfo };
}

/** What to lay over a project's options, for it to find the workspace packages that are not built. */
export function outlookOptions(project: Project, { links, built }: Outlook): ts.CompilerOptions {
  return {
    ...(links.size > 0 && { paths: pathsWith(project, links) }),
    ...(built.size > 0 && { jsx: project.options.jsx ?? ts.JsxEmit.Preserve }),
  };
}
