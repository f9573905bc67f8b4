// Which files a run passes over: those that git ignores, those that the user names, and generated ones.
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { readText } from "./encoding.js";
import { absolute, ancestors, isInside, relative, repositoryRoot } from "./paths.js";

export function createIgnoreTest(root: string, patterns: readonly string[]): (file: string) => boolean {
  const cleaned = patterns.map((each) =>
    path.isAbsolute(each) && isInside(root, absolute(each))
      ? `/${relative(root, each)}`
      : each.replace(/^\.\//, "/"),
  );
  const given = ignore({ allowRelativePaths: true, ignorecase: false }).add(cleaned);
  const rules = new Map<string, { folder: string; ignore: Ignore }[]>();
  const rulesFor = (folder: string): { folder: string; ignore: Ignore }[] => {
    let found = rules.get(folder);
    if (!found) {
      const top = repositoryRoot(folder) ?? (isInside(root, folder) ? root : folder);
      const [, parent] = ancestors(folder);
      const text = readText(absolute(folder, ".gitignore"));
      const own = text === undefined ? [] : [{ folder, ignore: ignore({ ignorecase: false }).add(text) }];
      found = [...own, ...(folder === top || !parent ? [] : rulesFor(parent))];
      rules.set(folder, found);
    }
    return found;
  };
  return (file) => {
    if (given.ignores(relative(root, file))) return true;
    // The nearest file that has a say decides.
    for (const rule of rulesFor(absolute(path.dirname(file)))) {
      const { ignored, unignored } = rule.ignore.test(relative(rule.folder, file));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

export function isGenerated(file: string, text: string): boolean {
  if (/\.(generated|gen)\.[cm]?tsx?$|\/__generated__\//.test(file)) return true;
  const header = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/)*/.exec(text.slice(0, 2000))?.[0] ?? "";
  return /@generated\b|\bdo not (edit|modify)\b|\b(file|code) (is|was|has been) (auto-?|automatically )?generated|^\W*(auto-?|automatically )generated/im.test(
    header,
  );
}

export function isTestPath(file: string): boolean {
  return /\.(test|spec|e2e|cy|e2e-spec)\.[cm]?tsx?$|(^|\/)(tests?|specs?|e2e|__tests__|__mocks__)\//.test(
    file,
  );
}
