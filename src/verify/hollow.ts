// The native compiler checks whole files. While candidates are tried, it is spared the code that none of them
// can reach: function bodies there are blanked, with every position kept. The last round sees the true text.
import { ts } from "ts-morph";
import {
  addsLines,
  applyEdits,
  contains,
  destination,
  origin,
  type Rewrite,
  type Span,
} from "../model/edit.js";
import { memo } from "../model/memo.js";
import { isWritten } from "../syntax/evaluation.js";
import { hasBody, isConst, mentions, returnsOf, spanOf, walk } from "../syntax/nodes.js";
import { declaredNames, unitOf, unitsOf } from "../syntax/statements.js";
import type { Diagnostic } from "./verifier.js";

export interface Hollow {
  readonly text: string;
  /** Whether an error may be due to the blanks. */
  readonly explains: (error: Diagnostic) => boolean;
}

/** The codes for a directive or a name that is never used. */
const UNUSED = new Set([2578, 6133, 6138, 6192, 6196, 6198, 6199, 6205]);

/** Whether the rest of the program sees the same types, whatever the function bodies in this unit hold. */
function isSealed(unit: ts.Node): boolean {
  if (ts.isVariableStatement(unit)) return unit.declarationList.declarations.every(isSealed);
  if (ts.isExpressionStatement(unit)) return ts.isCallExpression(unit.expression);
  if (ts.isVariableDeclaration(unit) || ts.isPropertyDeclaration(unit))
    return (
      unit.type !== undefined ||
      (!!unit.initializer && hasBody(unit.initializer) && isSealed(unit.initializer))
    );
  if (!ts.isFunctionDeclaration(unit) && !ts.isMethodDeclaration(unit) && !ts.isAccessor(unit))
    return hasBody(unit) && unit.type !== undefined;
  return (
    hasBody(unit) && (unit.type !== undefined || (!unit.asteriskToken && !returnsOf(unit).some(Boolean)))
  );
}

/** The compiler gives a module's `let` another type in every function if it sees no assignment to it. */
const assigners = memo((file: ts.SourceFile) => {
  const variables = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.filter((each) => !isConst(each)));
  const uses = variables.flatMap(declaredNames).flatMap(({ text }) => mentions(file, text));
  return new Set(uses.filter(isWritten).map(unitOf));
});

/** Its file sees a variable of a union type as the member that its initializer is. */
function narrowsByValue(unit: ts.Node, checker: ts.TypeChecker): boolean {
  const mayBeUnion = (node: ts.TypeNode): boolean =>
    !ts.isTypeLiteralNode(node) && !ts.isFunctionTypeNode(node);
  return (
    ts.isVariableStatement(unit) &&
    unit.declarationList.declarations.some(
      ({ type }) => type && mayBeUnion(type) && checker.getTypeFromTypeNode(type).isUnion(),
    )
  );
}

/** The insides of the outermost bodies in each sealed unit. */
const bodiesOf = memo((file: ts.SourceFile) =>
  unitsOf(file)
    .filter((unit) => isSealed(unit) && !assigners(file).has(unit))
    .map((unit) => {
      const bodies: Span[] = [];
      walk(unit, (node) => {
        if (ts.isBlock(node)) bodies.push({ start: node.statements.pos, end: node.end - 1 });
        return !ts.isBlock(node) && !ts.isTypeNode(node) && !ts.isParameter(node);
      });
      return { unit, bodies };
    }),
);

/** Gives nothing if there is no body to blank outside the `kept` units. */
export function hollowOut(
  file: ts.SourceFile,
  kept: ReadonlySet<ts.Node>,
  checker: ts.TypeChecker,
  { text, placed }: Rewrite = { text: file.text, placed: [] },
): Hollow | undefined {
  const moved = ({ start, end }: Span): Span[] => {
    const [from, to] = [destination(placed, start), destination(placed, end - 1)];
    return from === undefined || to === undefined || to < from ? [] : [{ start: from, end: to + 1 }];
  };
  const spared = bodiesOf(file).filter(
    ({ unit, bodies }) => bodies.length > 0 && !kept.has(unit) && !narrowsByValue(unit, checker),
  );
  const blanks = spared.flatMap(({ bodies }) => bodies.flatMap(moved));
  if (blanks.length === 0) return undefined;
  const units = spared.map(({ unit }) => spanOf(unit));
  const edits = blanks.map((span) => ({ ...span, text: " ".repeat(span.end - span.start) }));
  return {
    text: applyEdits(text, edits).text,
    explains: ({ start, code }) => {
      const { position, edit } = origin(placed, start);
      const isInNewLines = edit !== undefined && addsLines(edit);
      return UNUSED.has(code) || (!isInNewLines && units.some((unit) => contains(unit, position)));
    },
  };
}
