// Keeps a few compilers open and closes the rest, so that memory follows the largest project.
import { usesRetiredOptions } from "../discover/compiler-version.js";
import type { Texts } from "../discover/drafts.js";
import type { Outlook } from "../discover/outlook.js";
import type { Project } from "../discover/tsconfig.js";
import { messageOf } from "../model/error.js";
import { openJavaScript } from "./javascript.js";
import { openNative } from "./native.js";
import type { Verifier } from "./verifier.js";

/** `fast` tries the fixes. `own` is the project's TypeScript, up to version 6, which has the last word. */
export type CompilerKind = "fast" | "own";

export interface Pool {
  /** `texts` are those that the first request will carry. */
  readonly use: <T>(
    project: Project,
    kind: CompilerKind,
    texts: Texts,
    request: (verifier: Verifier) => Promise<T>,
  ) => Promise<T>;
  /** The compilers that must accept a change to this project. */
  readonly kindsFor: (project: Project) => CompilerKind[];
  /** Keeps this project's compilers open until another is named. */
  readonly keep: (project: Project | undefined) => Promise<void>;
  readonly close: () => Promise<void>;
}

/** Besides those of the project that is being migrated. */
const SPARE = 2;

interface Slot {
  readonly project: Project;
  readonly isNative: boolean;
  readonly verifier: Verifier;
}

export function createPool(outlookOf: (project: Project) => Outlook, warn: (message: string) => void): Pool {
  /** The least recently used first. */
  let slots: Slot[] = [];
  let kept: Project | undefined;
  let hasNative = true;
  const drop = async (stale: readonly Slot[]): Promise<void> => {
    slots = slots.filter((slot) => !stale.includes(slot));
    await Promise.allSettled(stale.map(({ verifier }) => verifier.close()));
  };
  const open = async (project: Project, isNative: boolean, texts: Texts): Promise<Verifier> => {
    let slot = slots.find((each) => each.project === project && each.isNative === isNative);
    if (!slot) {
      await drop(
        slots
          .filter((each) => each.project !== kept)
          .toReversed()
          .slice(SPARE - 1),
      );
      const outlook = outlookOf(project);
      slot = {
        project,
        isNative,
        verifier: isNative ? await openNative(project, outlook, texts) : openJavaScript(project, outlook),
      };
    }
    slots = [...slots.filter((each) => each !== slot), slot];
    return slot.verifier;
  };
  return {
    async use(project, kind, texts, request) {
      if (kind === "own" || !hasNative) return request(await open(project, false, texts));
      try {
        return await request(await open(project, true, texts));
      } catch (error) {
        hasNative = false;
        await drop(slots.filter(({ isNative }) => isNative));
        const [cause] = messageOf(error).split("\n");
        warn(
          `The native compiler cannot run here (${cause}). The JavaScript compiler verifies instead, which is slower.`,
        );
        throw new CompilerLost();
      }
    },
    kindsFor({ version, options }) {
      if (!hasNative) return ["own"];
      const needsOwn =
        version.major < 7 && (version.installedAt !== undefined || usesRetiredOptions(options));
      return needsOwn ? ["fast", "own"] : ["fast"];
    },
    async keep(project) {
      const last = kept;
      kept = project;
      await drop(slots.filter((slot) => slot.project === last && last !== project));
    },
    close: () => drop(slots),
  };
}

/** The native compiler failed. Its baselines mean nothing to another, so the work in hand starts again. */
export class CompilerLost extends Error {}
