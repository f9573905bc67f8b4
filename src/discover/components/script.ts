// A component as a TypeScript module in which every character has the position that it has in the file.
// Each stretch of markup becomes an empty block of the same length, and a line at the end stands for the template.
import path from "node:path";
import { ts } from "ts-morph";
import { contains, type Span } from "../../model/edit.js";
import { declaredNames } from "../../syntax/statements.js";
import { importedNames } from "../../types/modules.js";
import type { Layout } from "./layout.js";

/** An em space. The compiler skips it, and no code is indented with it. */
const FILLER = "\u2003";
const MARKUP = /\{[\u2003\r\n]*\u2003[\u2003\r\n]*\}/g;

/** The stretches of a script text that stand for markup. */
export function markupIn(script: string): Span[] {
  return [...script.matchAll(MARKUP)].map(({ index, 0: text }) => ({
    start: index,
    end: index + text.length,
  }));
}

/** Whether this text ends where a script block begins. */
export function endsInMarkup(text: string): boolean {
  return text.trimEnd().endsWith(`${FILLER}}`);
}

/** A place in the markup becomes one in the line that stands for the template. */
export function placeInScript(script: string, position: number): number {
  const isInMarkup = markupIn(script).some((span) => contains(span, position));
  return isInMarkup ? script.lastIndexOf("*/ [") + "*/ ".length : position;
}

/** The module that gives a component its own type. */
export function typesModuleOf(file: string): string {
  return file.replace(/\.tsx?$/, ".types$&");
}

export function isTypesModule(file: string): boolean {
  return /\.(vue|svelte)\.types\.tsx?$/.test(file);
}

export function markupAround(blocks: readonly Span[], text: string): string[] {
  const starts = [0, ...blocks.map(({ end }) => end)];
  return starts.map((start, index) => text.slice(start, blocks[index]?.start));
}

/** Every name by which markup may refer to a binding: also as `<my-card>`, `v-focus` or `$store`. */
export function namesIn(markup: readonly string[]): Set<string> {
  const words = markup.join(" ").matchAll(/([\p{ID_Start}_$][\p{ID_Continue}$-]*)(=)?/gu);
  return new Set(
    [...words].flatMap(([, word = "", isAttribute]) => {
      const joined = word.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      const parts = word.split("-");
      const capital = isAttribute ? [] : [joined.charAt(0).toUpperCase() + joined.slice(1)];
      return [...parts, ...parts.map((part) => part.replace(/^\$/, "")), joined, ...capital];
    }),
  );
}

function bindingsIn(file: string, code: string): ts.Identifier[] {
  const how = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const { statements } = ts.createSourceFile(file, code, how, true);
  return statements.flatMap((each) =>
    ts.isImportDeclaration(each) ? importedNames(each) : declaredNames(each),
  );
}

const RUNE = /^(state|derived|effect|props|bindable|inspect|host)$/;
const VALUE_OF = 'type __ValueOf<S> = S extends import("svelte/store").Readable<infer V> ? V : S;\n';

/** In Svelte, `$count` is the value of the store `count`. */
function storeValues(bindings: readonly ts.Identifier[], code: string): string {
  const read = new Set(code.match(/(?<=(?<![\w$])\$)\w+/g));
  const declared = new Set(bindings.map(({ text }) => text));
  const lines = [...declared]
    .filter((name) => read.has(name) && !RUNE.test(name) && !declared.has(`$${name}`))
    .map((name) => `declare let $${name}: __ValueOf<typeof ${name}>;\n`);
  return lines.length > 0 ? VALUE_OF + lines.join("") : "";
}

/** Uses what the template uses, so that no fix takes it for unused. A doc link is a use for types too. */
function templateLine(bindings: readonly ts.Identifier[], code: string, names: ReadonlySet<string>): string {
  const used = bindings.filter(({ text }) => names.has(text));
  const isValue = ({ parent }: ts.Identifier): boolean =>
    !ts.isInterfaceDeclaration(parent) &&
    !ts.isTypeAliasDeclaration(parent) &&
    !ts.isTypeOnlyImportDeclaration(parent);
  const links = [...names].filter((name) => code.includes(name)).map((name) => `{@link ${name}}`);
  return `/** ${links.join(" ")} */ [${used
    .filter(isValue)
    .map(({ text }) => text)
    .join(", ")}];`;
}

/** A module can have no type parameters. Each becomes a type that meets its constraint, and that nothing else has. */
function standIns(generics: string): string {
  const [declaration] = ts.createSourceFile(
    "generic.ts",
    `function f<${generics}>() {}`,
    ts.ScriptTarget.Latest,
    true,
  ).statements;
  const parameters = declaration && ts.isFunctionDeclaration(declaration) ? declaration.typeParameters : [];
  return (parameters ?? [])
    .map(({ name, constraint }) => {
      const brand = `{ readonly __${name.text}: true }`;
      return `type ${name.text} = (${constraint?.getText() ?? "unknown"}) & ${brand};\n`;
    })
    .join("");
}

export function scriptOf(
  file: string,
  text: string,
  { blocks, generics }: Layout,
  framework: string,
): string {
  const markup = markupAround(blocks, text);
  const code = markup
    .map((piece, index) => {
      const block = blocks[index];
      const blank = piece.slice(1, -1).replaceAll(/[^\r\n]/g, FILLER);
      return `{${blank}}${block ? text.slice(block.start, block.end) : ""}`;
    })
    .join("");
  const types = JSON.stringify(`./${path.basename(typesModuleOf(file)).replace(/tsx?$/, "js")}`);
  const ownType = /\bexport\s+default\b/.test(code) ? "" : `export { default } from ${types};\n`;
  const bindings = bindingsIn(file, code);
  const stores = framework === "svelte" ? storeValues(bindings, code) : "";
  // The framework's package declares its macros.
  return `${code}\n${standIns(generics ?? "")}${stores}type __Macros = typeof import("${framework}");\n${templateLine(bindings, code, namesIn(markup))}\nexport type { __Macros };\n${ownType}`;
}

/** The component again, with these scripts. */
export function withMarkup(script: string, markup: readonly string[]): string {
  const spans = markupIn(script);
  if (spans.length !== markup.length) throw new Error("An edit lies outside a component's scripts");
  return markup
    .map((piece, index) => {
      const [here, next] = [spans[index], spans[index + 1]];
      return here && next ? piece + script.slice(here.end, next.start) : piece;
    })
    .join("");
}
