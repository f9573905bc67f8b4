// Shows each project the repo as a build would: the texts so far, and other packages as their declarations.
import path from "node:path";
import { ts } from "ts-morph";
import { differences, type Texts } from "../discover/texts.js";
import { relative } from "../discover/paths.js";
import type { Resolver } from "../discover/resolve.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { applyEdits } from "../model/edit.js";
import { groupBy, memo } from "../model/memo.js";
import { createPool, type Pool } from "./pool.js";
import type { Check } from "./verifier.js";

/** `fast` tries the fixes. `own` is the project's TypeScript, up to version 6, which has the last word. */
export type CompilerKind = "fast" | "own";

export interface Compilers {
  readonly pool: Pool;
  /** All that the project's compiler must be given in place of what is on disk. */
  readonly inputsOf: (project: Project, texts: Texts) => Promise<Texts>;
  readonly checkFor: (project: Project, kind: CompilerKind) => Check;
}

interface Build {
  readonly inputs: Texts;
  readonly declarations: Map<string, string | undefined>;
}

/** As it was before the run, before the present project, and now. */
const BUILDS_KEPT = 3;

export function createCompilers(workspace: Workspace, warn: (message: string) => void): Compilers {
  const { outlookOf, aliases, graph } = workspace;
  const pool = createPool(workspace, warn);
  const originalOf = new Map([...aliases].flatMap(([file, paths]) => paths.map((each) => [each, file])));
  const buildersOf = memo((project: Project) => groupBy(outlookOf(project).built, ([, builder]) => builder));
  const builds = new Map<Project, Build[]>();

  const declare = async (project: Project, inputs: Texts, files: readonly string[]): Promise<Build> => {
    const known = builds.get(project) ?? [];
    let build = known.find((each) => each.inputs === inputs || differences(each.inputs, inputs).length === 0);
    if (!build) {
      const last = known.at(-1);
      const stale = graph.usersOf(last ? differences(last.inputs, inputs) : []);
      build = {
        inputs,
        declarations: new Map([...(last?.declarations ?? [])].filter(([file]) => !stale.has(file))),
      };
    }
    builds.set(project, [...known.filter((each) => each !== build), build].slice(-BUILDS_KEPT));
    const { declarations } = build;
    const missing = files.filter((file) => !declarations.has(file));
    if (missing.length === 0) return build;
    const made = await pool.fast(project, inputs, (verifier) => verifier.declare(inputs, missing));
    for (const file of missing) {
      const text = made.get(file);
      declarations.set(file, text && withPlainImports(text, file, project, workspace.resolve));
    }
    return build;
  };

  const inputsOf = async (
    project: Project,
    texts: Texts,
    seen = new Map<Project, Texts>(),
  ): Promise<Texts> => {
    const { sources, built } = outlookOf(project);
    const inputs = new Map(workspace.ownTypes);
    for (const file of [...sources, ...built.keys()]) {
      const text = texts.get(originalOf.get(file) ?? file);
      if (text !== undefined) inputs.set(file, text);
    }
    for (const [builder, entries] of buildersOf(project)) {
      const files = entries.map(([file]) => file);
      const { declarations } = await declare(
        builder,
        seen.get(builder) ?? (await inputsOf(builder, texts, seen)),
        files,
      );
      for (const file of files) {
        const text = declarations.get(file);
        if (text !== undefined) inputs.set(file, text);
      }
    }
    seen.set(project, inputs);
    return inputs;
  };

  return {
    pool,
    inputsOf: (project, texts) => inputsOf(project, texts),
    checkFor: (project, kind) => async (texts, wanted, since) => {
      const { built } = outlookOf(project);
      const spelled = new Set(wanted.flatMap((file) => [file, ...(aliases.get(file) ?? [])]));
      const files = [...spelled].filter((file) => !built.has(file));
      if (files.length === 0) return [];
      const inputs = await inputsOf(project, texts);
      const errors =
        kind === "own"
          ? (await pool.own(project, inputs, { kind: "check", files, since })).errors
          : await pool.fast(project, inputs, (verifier) => verifier.check(inputs, files));
      return errors.map((error) => ({ ...error, file: originalOf.get(error.file) ?? error.file }));
    },
  };
}

/** Makes each import of the repo's own files relative, since its reader has other `paths` than its builder. */
function withPlainImports(text: string, file: string, builder: Project, resolve: Resolver): string {
  const edits = ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const found = ts.isExternalModuleNameRelative(fileName) ? undefined : resolve(fileName, file, builder);
    if (found?.kind !== "file" || !text.startsWith(fileName, pos + 1)) return [];
    const specifier = `./${relative(path.dirname(file), found.file).replace(/(\.d)?\.([cm]?)tsx?$/, ".$2js")}`;
    return [{ start: pos + 1, end: pos + 1 + fileName.length, text: specifier }];
  });
  return applyEdits(text, edits).text;
}
