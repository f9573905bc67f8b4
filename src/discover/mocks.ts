// The modules that some test replaces with a mock.
import { readText } from "./encoding.js";
import type { Resolver } from "./resolve.js";
import type { Project } from "./tsconfig.js";

const MOCK =
  /\b(?:(?:vi|jest)\s*\.(?:mock|doMock|setMock|unstable_mockModule)|mock\.module|esmock|proxyquire)\(\s*(?:import\(\s*)?["'`]([^"'`]+)/g;

/** Tests in plain JavaScript mock TypeScript modules too, so `files` has those that no project lists. */
export function findMocked(
  files: Iterable<string>,
  projectOf: (file: string) => Project | undefined,
  resolve: Resolver,
): Set<string> {
  const mocked = new Set<string>();
  for (const file of files)
    for (const [, name = ""] of readText(file)?.matchAll(MOCK) ?? []) {
      const project = projectOf(file);
      const module = project && resolve(name, file, project);
      if (module?.kind === "file") mocked.add(module.file);
    }
  return mocked;
}
