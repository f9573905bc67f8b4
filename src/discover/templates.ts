// The names that a file's Angular templates and host bindings may use. `tsc` sees none of these uses.
import { ts } from "ts-morph";
import { readText } from "./encoding.js";
import { absolute, folderOf } from "./paths.js";

export const ANGULAR = /["']@angular\/core["']|@(\w+\.)?(Component|Directive|Pipe)\s*\(/;

/** Members that Angular's checker looks for by itself. */
const CONVENTIONAL = /^(ngTemplateContextGuard$|ngTemplateGuard_|ngAcceptInputType_)/;
/** A template may know these under an alias. */
const BINDING = /^(\w+\.)?(input|model|output|outputFromObservable)\b/;
const EXPRESSIONS = new Set(["template", "host", "inputs", "outputs"]);

export interface TemplateNames {
  readonly names: readonly string[];
  /** A template is computed or cannot be read, so it may use any name. */
  readonly isOpen: boolean;
}

/** Every word counts, prose too: the syntax of templates grows with each version, and a word too many only leaves a site. */
function wordsOf(text: string): string[] {
  return text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}

/** The strings in a value that is made of literals alone. */
function stringsIn(node: ts.Node): (string | undefined)[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(stringsIn);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(stringsIn);
  if (ts.isPropertyAssignment(node)) return stringsIn(node.initializer);
  return node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword
    ? []
    : [undefined];
}

/** The texts that a class decorator's argument puts before the checker. An unknown one is `undefined`. */
function textsOfMetadata(metadata: ts.Expression, folder: string): (string | undefined)[] {
  if (!ts.isObjectLiteralExpression(metadata)) return [undefined];
  return metadata.properties.flatMap((property) => {
    if (!property.name || !(ts.isIdentifier(property.name) || ts.isStringLiteral(property.name)))
      return [undefined];
    const key = property.name.text;
    if (key === "templateUrl")
      return stringsIn(property).map((url) => url && readText(absolute(folder, url)));
    // Only a pipe has a name.
    if (key === "name") return ["transform"];
    return EXPRESSIONS.has(key) ? stringsIn(property) : [];
  });
}

function textsOfMember(member: ts.ClassElement, file: ts.SourceFile): string[] {
  const name = member.name?.getText(file) ?? "";
  const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
  const initializer = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  const isBinding =
    initializer && ts.isCallExpression(initializer) && BINDING.test(initializer.expression.getText(file));
  return decorators.length > 0 || isBinding || CONVENTIONAL.test(name)
    ? [name, ...decorators.map((each) => each.getText(file))]
    : [];
}

/** Decorators are known by their argument and not by their name, which an import may change. */
export function templateNamesIn(file: ts.SourceFile): TemplateNames {
  const texts: (string | undefined)[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isClassLike(node)) {
      for (const { expression } of ts.getDecorators(node) ?? []) {
        const [metadata] = ts.isCallExpression(expression) ? expression.arguments : [];
        if (metadata && !ts.isStringLiteralLike(metadata))
          texts.push(...textsOfMetadata(metadata, folderOf(file.fileName)));
      }
      texts.push(...node.members.flatMap((member) => textsOfMember(member, file)));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return { names: texts.flatMap((text) => wordsOf(text ?? "")), isOpen: texts.includes(undefined) };
}
