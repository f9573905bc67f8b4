// The modules that some test replaces with a mock, or an export of which it replaces with a spy.
import path from "node:path";
import { readText } from "./encoding.js";
import type { Resolver } from "./resolve.js";
import type { Project } from "./tsconfig.js";

const MOCK =
  /\b(?:(?:vi|jest)\s*\.(?:mock|doMock|setMock|unstable_mockModule)|mock\.module|esmock|proxyquire|rewiremock|td\.replace(?:Esm)?)\(\s*(?:import\(\s*)?["'`]([^"'`]+)/g;

/** These take the module under test first, and the mocked ones as the keys of an object. */
const TAKES_STUBS = /\b(?:esmock|proxyquire)\b[\w.()]*\(\s*["'`]([^"'`]+)/g;
const STUB = /["'](\.[^"']+)["']\s*:/g;

const NAMESPACE = /\bimport \* as (\w+) from ["']([^"']+)/g;

function mockedBy(text: string): string[] {
  const isSpiedOn = (namespace: string): boolean =>
    new RegExp(`\\b(spyOn|stub)\\(\\s*${namespace},`).test(text);
  const namespaces = /\b(spyOn|stub)\(/.test(text) ? [...text.matchAll(NAMESPACE)] : [];
  const tested = [...text.matchAll(TAKES_STUBS)].map(([, name = ""]) => path.posix.dirname(name));
  const stubs = tested.length > 0 ? [...text.matchAll(STUB)].map(([, name = ""]) => name) : [];
  return [
    // One resolves them from the test, and the other from the module.
    ...stubs.flatMap((name) => [name, ...tested.map((folder) => `${folder}/${name}`)]),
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
