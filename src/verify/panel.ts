// Chooses the compilers that must all accept a project's fixes.
import { usesRetiredOptions } from "../discover/compiler-version.js";
import type { Texts } from "../discover/drafts.js";
import type { Project } from "../discover/tsconfig.js";
import { messageOf } from "../model/error.js";
import { openJavaScript } from "./javascript.js";
import { createJudge, type Judge } from "./judge.js";
import { openNative } from "./native.js";

/** The first judge is the fast one, which tries every fix. The others review what it accepted. */
export type Panel = readonly [Judge, ...Judge[]];

export async function openPanel(
  project: Project,
  originals: Texts,
  warn: (message: string) => void,
): Promise<Panel> {
  const { version, options } = project;
  const inJavaScript = (): Judge => createJudge(openJavaScript(project), originals);
  try {
    const native = createJudge(await openNative(project), originals);
    const needsSecond =
      version.major < 7 && (version.installedAt !== undefined || usesRetiredOptions(options));
    return needsSecond ? [native, inJavaScript()] : [native];
  } catch (error) {
    const [cause] = messageOf(error).split("\n");
    warn(
      `The native compiler cannot run here (${cause}). The JavaScript compiler verifies instead, which is slower.`,
    );
    return [inJavaScript()];
  }
}
