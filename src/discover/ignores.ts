// Which files a run passes over: those that git ignores, those that the user names, and generated ones.
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { readText } from "./encoding.js";
import { readWorkTree } from "./git.js";
import { ignoresCase } from "./letter-case.js";
import {
  absolute,
  ancestors,
  folderOf,
  isInside,
  real,
  relative,
  repositoryRoot,
  withSlashes,
} from "./paths.js";

type FileTest = (file: string) => boolean;

/** Tests for the patterns of `--ignore-pattern`. */
export function createPatternTest(root: string, patterns: readonly string[]): FileTest {
  if (patterns.length === 0) return () => false;
  const anchored = (pattern: string): string => {
    const inner = path.isAbsolute(pattern) ? relative(root, pattern) : "..";
    return /^\.\.(\/|$)/.test(inner) ? pattern.replace(/^\.\//, "/") : `/${inner}`;
  };
  const given = ignore({ allowRelativePaths: true, ignorecase: ignoresCase(root) }).add(
    patterns
      .map((each) => withSlashes(each))
      .map((each) => (each.startsWith("!") ? `!${anchored(each.slice(1))}` : anchored(each))),
  );
  return (file) => given.ignores(relative(root, file));
}

/** Reads the `.gitignore` files, for where git cannot be asked. */
function createRuleTest(root: string): FileTest {
  const rulesFor: (folder: string) => { folder: string; ignore: Ignore }[] = cached((folder) => {
    const top = repositoryRoot(folder) ?? (isInside(root, folder) ? root : folder);
    const [, parent] = ancestors(folder);
    const text = readText(absolute(folder, ".gitignore"));
    const own =
      text === undefined ? [] : [{ folder, ignore: ignore({ ignorecase: ignoresCase(folder) }).add(text) }];
    return [...own, ...(folder === top || !parent ? [] : rulesFor(parent))];
  });
  return (file) => {
    // The nearest file that has a say decides.
    for (const rule of rulesFor(folderOf(file))) {
      const { ignored, unignored } = rule.ignore.test(relative(rule.folder, file));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

function cached<T>(compute: (folder: string) => T): (folder: string) => T {
  const known = new Map<string, { value: T }>();
  return (folder) => {
    const entry = known.get(folder) ?? { value: compute(folder) };
    known.set(folder, entry);
    return entry.value;
  };
}

export interface Repositories {
  /** Whether the repo that holds a file ignores it. */
  readonly ignores: FileTest;
  /** The top of the repo around a folder, if that repo lies inside another. */
  readonly nestedAround: (folder: string) => string | undefined;
  /** Whether git says that the repo at `top` is no submodule of the one around it. */
  readonly isApart: (top: string) => boolean;
}

export function createRepositories(root: string): Repositories {
  const topOf = cached(repositoryRoot);
  const workTreeAt = cached(readWorkTree);
  const byRules = createRuleTest(root);
  const outerOf = (top: string): string | undefined =>
    folderOf(top) === top ? undefined : topOf(folderOf(top));
  return {
    ignores(file) {
      const top = topOf(folderOf(file));
      const workTree = top === undefined ? undefined : workTreeAt(top);
      return workTree ? !workTree.has(file) : byRules(file);
    },
    nestedAround: cached((folder) => {
      const top = topOf(folder);
      return top !== undefined && outerOf(top) !== undefined ? real(top) : undefined;
    }),
    isApart(top) {
      const outer = outerOf(top);
      return outer !== undefined && workTreeAt(outer)?.tracks(top) === false;
    },
  };
}

/**
 * Tests for files that are no part of the repo, given the files that are to be edited.
 * A submodule may use the code around it, so it stays in view. A second checkout would only double each package.
 */
export function createIgnoreTest(
  root: string,
  patterns: readonly string[],
  targets: readonly string[] = [],
): FileTest {
  const isGiven = createPatternTest(root, patterns);
  const { ignores, nestedAround, isApart } = createRepositories(root);
  const wanted = new Set([root, ...targets.map(folderOf)].map(nestedAround));
  const isForeign: (folder: string) => boolean = cached((folder) => {
    const top = nestedAround(folder);
    return top !== undefined && !wanted.has(top) && (isApart(top) || isForeign(folderOf(top)));
  });
  return (file) => isGiven(file) || isForeign(folderOf(file)) || ignores(file);
}

export function isGenerated(file: string, text: string): boolean {
  if (/\.(generated|gen)\.[cm]?tsx?$|\/__generated__\//.test(file)) return true;
  const header = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/)*/.exec(text.slice(0, 2000))?.[0] ?? "";
  return /@generated\b|\bdo not (edit|modify)\b|\b(file|code) (is|was|has been) (auto-?|automatically )?generated|^\W*(auto-?|automatically )generated/im.test(
    header,
  );
}

export function isTestPath(file: string): boolean {
  return /([._](test|spec)|\.(e2e|cy|e2e-spec))\.[cm]?tsx?$|(^|\/)(tests?|specs?|e2e|__tests__|__mocks__)\//.test(
    file,
  );
}
