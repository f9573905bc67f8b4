// Confirms that `types-only` fixes leave the JavaScript as it was.
import { ts } from "ts-morph";
import type { Loader } from "../discover/program.js";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { collect, hasModifier, isFunctionValue, nodesOfKind } from "../syntax/nodes.js";
import { unitsOf } from "../syntax/statements.js";
import { declarationOf } from "../types/symbols.js";
import { type Candidate, renderWith, sourceFile, type Batch } from "./candidates.js";

const K = ts.SyntaxKind;

function isErased(node: ts.Node, parent: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(node)) return false;
  if (ts.isHeritageClause(node)) return node.token === K.ImplementsKeyword;
  // A definite-assignment or optional mark, as opposed to the `?` of a conditional.
  if (node.kind === K.QuestionToken || node.kind === K.ExclamationToken)
    return !ts.isConditionalExpression(parent);
  const isType = ts.isTypeNode(node) && !(node.kind === K.NullKeyword || node.kind === K.ThisKeyword);
  return (
    isType ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    hasModifier(node, K.DeclareKeyword)
  );
}

const unitsIn = memo(
  (file: ts.SourceFile) => new Map(unitsOf(file).map((unit) => [unit, file.text.slice(unit.pos, unit.end)])),
);

function emitsTheSame(before: ts.SourceFile, after: ts.SourceFile, context: Context): boolean {
  const fresh = new Set(unitsIn(after).values());
  const kept = [...unitsIn(before).values()].filter((text) => fresh.has(text));
  const isSameWith = (shared: ReadonlyMap<string, number>): boolean =>
    emittedShape(before, shared, context) === emittedShape(after, shared, context);
  // A fix can give one unit the text that another has or had, and then all must be spelled out.
  return isSameWith(new Map(kept.map((text, index) => [text, index]))) || isSameWith(new Map());
}

/**
 * The program that is left once types and parentheses are erased, as a flat list of node kinds and names.
 * A unit whose text is `shared` with the other version stands as its number.
 */
function emittedShape(file: ts.SourceFile, shared: ReadonlyMap<string, number>, context: Context): string {
  const units = unitsIn(file);
  const emitsMetadata =
    context.program.getCompilerOptions().emitDecoratorMetadata || context.toolSettings(file).emitsMetadata;
  const parts: (string | number)[] = [];
  const visit = (node: ts.Node, parent: ts.Node): void => {
    if (isErased(node, parent) || ts.isEmptyStatement(node)) return;
    if (ts.isJsxText(node)) return void parts.push(...shownText(node));
    if (ts.isJsxExpression(node) && !node.expression) return;
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    )
      return visit(node.expression, parent);
    // Unused imports are dropped on emit, and tidying keeps those that would not be.
    if (
      ts.isImportDeclaration(node) ||
      (ts.isExportDeclaration(node) && /export \{\};?$/.test(file.text.slice(node.pos, node.end)))
    )
      return;
    parts.push(node.kind);
    const number = node.kind > K.LastToken ? shared.get(units.get(node) ?? "") : undefined;
    if (number !== undefined) return void parts.push(`#${number}`);
    if (
      ts.isIdentifier(node) ||
      ts.isPrivateIdentifier(node) ||
      ts.isLiteralExpression(node) ||
      ts.isTemplateLiteralToken(node)
    )
      parts.push(node.text);
    else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) parts.push(node.operator);
    else if (ts.isVariableDeclarationList(node)) parts.push(node.flags & ts.NodeFlags.BlockScoped);
    else if (continuesChain(node)) parts.push("?.");
    // The compiler folds an enum's constants, but not through a cast or an annotation.
    if (
      ts.isEnumMember(node) ||
      (ts.isVariableDeclaration(node) &&
        ts.isIdentifier(node.name) &&
        namesInEnums(context).has(node.name.text))
    )
      parts.push(file.text.slice(node.pos, node.end));
    // Decorator metadata writes a member's types into the output.
    if (emitsMetadata && accessorsWith(node, parent, file).some(isDecorated))
      parts.push(...metadataOf(node).map((type) => serialized(type, file)));
    ts.forEachChild(node, (child) => visit(child, node));
    parts.push(")");
  };
  visit(file, file);
  return parts.join(" ");
}

/** JSX drops the white space around a line break, and joins the lines with a space. */
function shownText({ text }: ts.JsxText): string[] {
  const shown = text
    .split(/\s*\n\s*/)
    .filter(Boolean)
    .join(" ");
  return shown ? [JSON.stringify(shown)] : [];
}

/** `a?.b.c` stops at a missing `a`, and `(a?.b).c` does not. */
function continuesChain(node: ts.Node): boolean {
  return ts.isOptionalChain(node) && !ts.isNonNullExpression(node);
}

/** The names from which some enum member is computed, through any number of constants. */
const namesInEnums = memo(({ sources, checker }: Context) => {
  const values = sources
    .filter(({ text }) => /\benum\s/.test(text))
    .flatMap((file) => nodesOfKind(file, K.EnumMember).filter(ts.isEnumMember))
    .flatMap(({ initializer }) => initializer ?? []);
  const queue = new Set(values);
  const names = new Set<string>();
  for (const value of queue)
    for (const name of collect(value, ts.isIdentifier)) {
      const declaration = declarationOf(name, checker);
      if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) continue;
      names.add(declaration.name.getText());
      if (!isFunctionValue(declaration.initializer)) queue.add(declaration.initializer);
    }
  return names;
});

/** A getter and its setter share their decorators and their metadata. Any other node stands alone. */
function accessorsWith(node: ts.Node, parent: ts.Node, file: ts.SourceFile): readonly ts.Node[] {
  if (!ts.isAccessor(node) || !ts.isClassLike(parent)) return [node];
  return parent.members.filter(
    (each) => ts.isAccessor(each) && each.name.getText(file) === node.name.getText(file),
  );
}

/** As much of a type as metadata can tell apart: not its type arguments or its items. */
function serialized(type: ts.TypeNode | undefined, file: ts.SourceFile): string {
  if (!type) return "";
  if (type.kind === K.AnyKeyword || type.kind === K.UnknownKeyword) return "Object";
  if (ts.isArrayTypeNode(type)) return "Array";
  return (ts.isTypeReferenceNode(type) ? type.typeName : type).getText(file);
}

function isDecorated(node: ts.Node): boolean {
  const has = (each: ts.Node): boolean => ts.canHaveDecorators(each) && ts.getDecorators(each) !== undefined;
  return has(node) || (ts.isFunctionLike(node) && node.parameters.some(has));
}

/** For a rest parameter it is the type of the items. */
function typeInMetadata({ type, dotDotDotToken }: ts.ParameterDeclaration): ts.TypeNode | undefined {
  if (!type || !dotDotDotToken) return type;
  return ts.isArrayTypeNode(type)
    ? type.elementType
    : ts.isTypeReferenceNode(type)
      ? type.typeArguments?.[0]
      : type;
}

function metadataOf(node: ts.Node): (ts.TypeNode | undefined)[] {
  if (ts.isClassLike(node)) return node.members.filter(ts.isConstructorDeclaration).flatMap(metadataOf);
  if (ts.isFunctionLike(node)) return [node.type, ...node.parameters.map(typeInMetadata)];
  return ts.isPropertyDeclaration(node) ? [node.type] : [];
}

/** Gives those of a file's fixes that claim to be `types-only` and are not. It looks at no text twice. */
export function createErasureCheck(
  batch: Batch,
  loader: Loader,
): (file: string, candidates: readonly Candidate[]) => readonly Candidate[] {
  const confirmed = new Map<string, string>();
  // The order of questions decides that of a union's members, so this one must not come at a time that the clock picks.
  namesInEnums(batch.context);
  return (file, candidates) => {
    const claimed = candidates.filter(({ fix }) => fix.grade === "types-only");
    const textWith = (some: readonly Candidate[]): string => renderWith(batch, file, some).text;
    if (claimed.length === 0 || confirmed.get(file) === textWith(claimed)) return [];
    const search = (some: readonly Candidate[]): readonly Candidate[] => {
      if (emitsTheSame(sourceFile(batch, file), loader.parse(file, textWith(some)), batch.context)) return [];
      const half = some.length >> 1;
      const found = half === 0 ? [] : [...search(some.slice(0, half)), ...search(some.slice(half))];
      return found.length > 0 ? found : some;
    };
    const unfaithful = search(claimed);
    if (unfaithful.length === 0) confirmed.set(file, textWith(claimed));
    return unfaithful;
  };
}
