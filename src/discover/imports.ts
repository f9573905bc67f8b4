// The modules and files that a text names. Most texts need no parse for it.
import { ts } from "ts-morph";
import { JAVASCRIPT } from "./jsconfig.js";
import { isTooLarge } from "./size.js";

export interface Named {
  readonly modules: readonly string[];
  /** What `/// <reference>` names, by `path` and by `types`. */
  readonly paths: readonly string[];
  readonly types: readonly string[];
}

/** It can only find too much. The compiler's own quick scan misses `export * as`, and all behind some regular expressions. */
const IMPORT =
  /\b(?:from|module|(?:import|require)(?:\s*\()?)(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/[^\n]*\n)*["'`]([^"'`\n]+)["'`]/g;
const DOC_IMPORT = /(?:\bimport\(\s*|@import\b[^"'@]*)["']([^"'\n]+)["']/g;
const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"'\n]+)["']/gm;
const COMMENT_LINE = /^[ \t]*(\/\/|\*(?! as )(?!.*\*\/.)).*/gm;
/** What a line has ahead of the keyword, in an import or export statement. */
const STATEMENT = /(^|\n)((import\b|export\b|\} )[^"'\n]*)?$/;
const MAX_LINE = 200;

export function namedBy(file: string, text: string): Named {
  const code = text.replaceAll(COMMENT_LINE, "");
  const matches = [...code.matchAll(IMPORT)];
  const template = code.indexOf("`");
  const isStatement = ({ index }: RegExpExecArray): boolean =>
    (template === -1 || index < template) && STATEMENT.test(code.slice(Math.max(0, index - MAX_LINE), index));
  const namesOf = (some: readonly RegExpExecArray[]): string[] => some.map((match) => match.at(-1) ?? "");
  const sure = new Set(namesOf(matches.filter(isStatement)));
  const isPlain = namesOf(matches).every((name) => sure.has(name));
  const parsed = isPlain || isTooLarge(file) ? undefined : modulesInTree(file, text);
  // JavaScript imports its types in comments.
  const documented = JAVASCRIPT.test(file) ? [...text.matchAll(DOC_IMPORT)] : [];
  const references = [...text.replace(/^\uFEFF/, "").matchAll(REFERENCE)];
  return {
    modules: [...new Set([...(parsed ?? namesOf(matches)), ...namesOf(documented)])],
    paths: namesOf(references.filter(([, kind]) => kind === "path")),
    types: namesOf(references.filter(([, kind]) => kind === "types")),
  };
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isModuleDeclaration(node)) return node.name;
  if (ts.isImportTypeNode(node))
    return ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
  if (!ts.isCallExpression(node)) return undefined;
  const { expression: callee } = node;
  const isLoad = ts.isIdentifier(callee)
    ? callee.text === "require"
    : callee.kind === ts.SyntaxKind.ImportKeyword;
  return isLoad ? node.arguments[0] : undefined;
}

/** Gives nothing for a text that is too deep to parse. */
function modulesInTree(file: string, text: string): string[] | undefined {
  const modules: string[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) modules.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  const how = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  try {
    visit(ts.createSourceFile(file, text, how));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return modules;
}
