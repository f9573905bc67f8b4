// A table whose inferred type admits only its own keys, while the code looks up any string in it.
import { ts } from "ts-morph";
import type { Fix } from "../../src/model/fix.js";
import type { CastSite, Context } from "../../src/model/transform.js";
import { dropCast, insert } from "../../src/syntax/edits.js";
import { accessOn, isTested, isWritten, keyOf } from "../../src/syntax/evaluation.js";
import { anyEncloses, castAround, holder, isWholeCast, uncast, unwrap } from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import { constantOf } from "../../src/types/constants.js";
import { has, involvesAny, isNullish, membersOf } from "../../src/types/kinds.js";
import { printType } from "../../src/types/print.js";
import { inferringDeclaration } from "../../src/types/surface.js";
import { constantValue, referencesTo } from "../../src/types/symbols.js";

/** Gives a fix if every use of the table is a lookup by a computed key, so that its own keys check nothing. */
export function widenTable({ node, file }: CastSite, context: Context): Fix | undefined {
  const { checker, program, strictNullChecks } = context;
  const lookup = holder(node);
  const literal = ts.isElementAccessExpression(lookup) && constantValue(uncast(lookup.expression), checker);
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.getSourceFile() !== file)
    return undefined;
  const table = constantOf(literal);
  const [first] = literal.properties;
  if (!table || table.type || !first || isExported(table, true) || !ts.isExternalModule(file))
    return undefined;

  const uses = referencesTo(table.name, checker);
  const lookups = uses.flatMap((use) => lookupAt(use, checker) ?? []);
  const casts = lookups
    .flatMap((each) => [each.expression, each.argumentExpression].map(unwrap))
    .filter(isWholeCast);
  const covered = [...lookups.map(({ expression }) => expression), ...casts.map(({ type }) => type)];
  if (!casts.includes(node) || !uses.every((use) => anyEncloses(covered, use))) return undefined;

  if (!lookups.every((each) => copesWithAbsence(each, checker))) return undefined;

  const values = checker
    .getPropertiesOfType(checker.getTypeAtLocation(table.name))
    .map((property) => checker.getTypeOfSymbol(property));
  const [value, other] = new Set(values);
  if (!value || other || involvesAny(value, checker) || membersOf(value).some(isNullish)) return undefined;
  const type = printType([value], table, context);
  if (!type) return undefined;
  const isAbsenceImplied = !strictNullChecks || program.getCompilerOptions().noUncheckedIndexedAccess;
  const record = `Record<string, ${type.text}>`;
  return {
    kind: "fix",
    grade: "types-only",
    why: "The table is looked into with any string, and its type now says that a key may be missing.",
    edits: [
      insert(table, table.name.end, `: ${isAbsenceImplied ? record : `Partial<${record}>`}`),
      ...casts.flatMap(dropCast),
    ],
    imports: type.imports,
    changes: { name: table.name.text, exported: false },
  };
}

/** Whether the code asks if it has found something, and lets the answer into no export's inferred type. */
function copesWithAbsence(lookup: ts.Expression, checker: ts.TypeChecker): boolean {
  const constant = constantOf(lookup);
  if (!constant) return isTested(lookup);
  const uses = referencesTo(constant.name, checker);
  const isExposed = (use: ts.Expression): boolean => {
    const declaration = isTested(use) ? undefined : inferringDeclaration(use);
    return declaration !== undefined && isExported(declaration, true);
  };
  return !isExported(constant, true) && uses.some(isTested) && !uses.some(isExposed);
}

/** The read of this table by a key that may be any string. */
function lookupAt(use: ts.Identifier, checker: ts.TypeChecker): ts.ElementAccessExpression | undefined {
  const access = accessOn(castAround(use) ?? use);
  if (!access || !ts.isElementAccessExpression(access) || isWritten(access) || keyOf(access) !== undefined)
    return undefined;
  return has(checker.getTypeAtLocation(uncast(access.argumentExpression)), ts.TypeFlags.String)
    ? access
    : undefined;
}
