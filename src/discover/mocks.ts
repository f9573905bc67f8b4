// The modules that some test replaces with a mock, or an export of which it replaces with a spy.
import { readText } from "./encoding.js";
import type { Resolver } from "./resolve.js";
import type { Project } from "./tsconfig.js";

const MOCK =
  /\b(?:(?:vi|jest)\s*\.(?:mock|doMock|setMock|unstable_mockModule)|mock\.module|esmock|proxyquire)\(\s*(?:import\(\s*)?["'`]([^"'`]+)/g;

const NAMESPACE = /\bimport \* as (\w+) from ["']([^"']+)/g;

function mockedBy(text: string): string[] {
  const isSpiedOn = (namespace: string): boolean =>
    new RegExp(`\\b(spyOn|stub)\\(\\s*${namespace},`).test(text);
  const namespaces = /\b(spyOn|stub)\(/.test(text) ? [...text.matchAll(NAMESPACE)] : [];
  return [
    ...[...text.matchAll(MOCK)].map(([, name = ""]) => name),
    ...namespaces.flatMap(([, namespace = "", name = ""]) => (isSpiedOn(namespace) ? name : [])),
  ];
}

/** Tests in plain JavaScript mock TypeScript modules too, so `files` has those that no project lists. */
export function findMocked(
  files: Iterable<string>,
  projectOf: (file: string) => Project | undefined,
  resolve: Resolver,
): Set<string> {
  const mocked = new Set<string>();
  for (const file of files)
    for (const name of mockedBy(readText(file) ?? "")) {
      const project = projectOf(file);
      const module = project && resolve(name, file, project);
      if (module?.kind === "file") mocked.add(module.file);
    }
  return mocked;
}
