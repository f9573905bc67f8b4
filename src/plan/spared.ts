// Holds back a fix that compiles and still does harm to a test, a comment or the project's lint.
import { ts } from "ts-morph";
import { contains, firstIndex } from "../model/edit.js";
import { type Fix, left, type Refusal } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Context, Site } from "../model/transform.js";
import { goesWhenUnused, wordsIn } from "../render/orphans.js";
import { collect, encloses, isCast, isLexical, mentions, uncast, wholeCastsIn } from "../syntax/nodes.js";
import { isExported } from "../syntax/statements.js";
import { constantOf } from "../types/constants.js";
import { isAnyExplained, isExplained } from "./explained.js";
import { hidesSettledTest, leavesNamesake, ruleBrokenWithout } from "./lint-errors.js";
import { isUnderTypeTest } from "./type-tests.js";

const castsIn = memo((file: ts.SourceFile) =>
  wholeCastsIn(file).toSorted((a, b) => a.type.getStart() - b.type.getStart()),
);

function castsRemovedBy({ edits }: Fix, program: ts.Program): ts.AssertionExpression[] {
  return edits.flatMap(({ file, start, end }) => {
    const source = start < end ? program.getSourceFile(file) : undefined;
    const casts = source ? castsIn(source) : [];
    const from = (position: number): number => firstIndex(casts, ({ type }) => type.getStart() >= position);
    return casts.slice(from(start), from(end));
  });
}

export function harmOf(fix: Fix, site: Site, context: Context): Refusal | undefined {
  const { program } = context;
  const files = fix.edits.flatMap(({ file }) => program.getSourceFile(file) ?? []);
  const casts = castsRemovedBy(fix, program);
  if (files.some(context.isTypeTestFile) || casts.some(isUnderTypeTest)) return left("type-test");
  if (casts.some(isExplained) || isSiteExplained(site)) return left("explained");
  for (const cast of casts) {
    // A fix of another grade rewrites the code around the cast too, but may leave its constant.
    const isLeftBare = fix.grade === "types-only" || leavesAliasOfThis(fix, cast);
    const rule = isLeftBare ? ruleBrokenWithout(cast, context.checker) : undefined;
    if (rule) return left("lint-error", `The rule is ${rule}.`);
    const { checksConditions, prefersPatterns } = context.toolSettings(site.file);
    if (checksConditions && hidesSettledTest(cast, context.checker))
      return left("lint-error", "The rule is no-unnecessary-condition.");
    if (prefersPatterns && leavesNamesake(fix, cast))
      return left("lint-error", "The rule is prefer-destructuring.");
    const name = nameStrandedBy(fix, cast, context);
    if (name) return left("lint-error", `\`${name}\` would be unused.`);
  }
  return undefined;
}

function leavesAliasOfThis({ edits }: Fix, cast: ts.AssertionExpression): boolean {
  const constant = uncast(cast).kind === ts.SyntaxKind.ThisKeyword ? constantOf(cast) : undefined;
  return !!constant && !edits.some((each) => contains(each, constant.getStart()));
}

function isSiteExplained(site: Site): boolean {
  if (site.kind === "any-return") return isAnyExplained(site.returnType);
  if (ts.isNonNullExpression(site.node)) return isExplained(site.node);
  return site.node.kind === ts.SyntaxKind.AnyKeyword && isAnyExplained(site.node);
}

/**
 * A name that only casts use and that tidying cannot remove, such as a type parameter or a type with a comment.
 * Its first cast stays, whichever of the others go.
 */
function nameStrandedBy(fix: Fix, cast: ts.AssertionExpression, { checker }: Context): string | undefined {
  const file = cast.getSourceFile();
  const written = [...fix.edits, ...(fix.functions ?? [])].flatMap(({ text }) => wordsIn(text));
  const isInCastType = (use: ts.Node): boolean =>
    ts.findAncestor(use, (at) => !!at.parent && isCast(at.parent) && at.parent.type === at) !== undefined;
  const isStranded = (name: ts.Identifier): boolean => {
    const symbol = checker.getSymbolAtLocation(name);
    const [declaration] = symbol?.declarations ?? [];
    if (declaration?.getSourceFile() !== file || encloses(cast, declaration)) return false;
    if (goesWhenUnused(name.text, file)) return false;
    const isParameter = ts.isTypeParameterDeclaration(declaration);
    const isImport = ts.findAncestor(declaration, ts.isImportDeclaration) !== undefined;
    if (!isParameter && !isImport && isExported(declaration, true)) return false;
    const uses = mentions(isParameter ? declaration.parent : file, name.text).filter(
      (use) => isLexical(use) && !encloses(declaration, use),
    );
    return uses[0] === name && uses.every(isInCastType);
  };
  const operand = uncast(cast);
  const isCut = (name: ts.Node): boolean =>
    !encloses(operand, name) &&
    fix.edits.some((each) => each.file === file.fileName && contains(each, name.getStart()));
  return collect(cast, ts.isIdentifier).find(
    (name) => isCut(name) && isLexical(name) && !written.includes(name.text) && isStranded(name),
  )?.text;
}
