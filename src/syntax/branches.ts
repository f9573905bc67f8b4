// The code that runs only when a condition is true, or only when it is false.
import { ts } from "ts-morph";
import { isCondition, lastName, referenceKey } from "./evaluation.js";
import {
  anyEncloses,
  asNot,
  holder,
  isBinary,
  isConst,
  isLexical,
  mentions,
  mentionsIn,
  nodesOfKind,
  ownerOfThis,
  within,
  unwrap,
  wrapped,
} from "./nodes.js";
import { alwaysLeaves, siblingsOf, unitOf } from "./statements.js";

/** From a statement's end to the end of its block. */
export function restOfBlock(statement: ts.Node): ts.ReadonlyTextRange[] {
  const last = siblingsOf(statement)?.at(-1);
  return last && last !== statement ? [{ pos: statement.end, end: last.end }] : [];
}

/** The ranges that are reached only if `condition` came out as `outcome`. */
export function governedBy(condition: ts.Expression, outcome: boolean): ts.ReadonlyTextRange[] {
  const slot = wrapped(condition);
  const parent = holder(condition);
  const negation = asNot(parent);
  if (negation) return governedBy(negation, !outcome);
  if (ts.isBinaryExpression(parent)) {
    if (!isBinary(parent, outcome ? ts.SyntaxKind.AmpersandAmpersandToken : ts.SyntaxKind.BarBarToken))
      return [];
    return [...(parent.left === slot ? [parent.right] : []), ...governedBy(parent, outcome)];
  }
  if (ts.isConditionalExpression(parent) && parent.condition === slot)
    return [outcome ? parent.whenTrue : parent.whenFalse];
  // The compiler follows a test that is kept in a constant.
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && isConst(parent) && !parent.type)
    return mentions(parent.parent.parent.parent, parent.name.text)
      .filter((use) => use.pos >= parent.end && isLexical(use))
      .flatMap((use) => governedBy(use, outcome));
  if (ts.isWhileStatement(parent)) return outcome ? [parent.statement] : [];
  if (ts.isCaseClause(parent)) return outcome && isChosenByTruth(parent) ? [parent.statements] : [];
  if (!ts.isIfStatement(parent)) return [];
  const [taken, other] = outcome
    ? [parent.thenStatement, parent.elseStatement]
    : [parent.elseStatement, parent.thenStatement];
  return [...(taken ? [taken] : []), ...(alwaysLeaves(other) ? afterChain(parent) : [])];
}

/** A `case` of `switch (true)` that the one above it does not fall into. */
function isChosenByTruth(clause: ts.CaseClause): boolean {
  const { clauses, parent } = clause.parent;
  const previous = clauses[clauses.indexOf(clause) - 1];
  return (
    parent.expression.kind === ts.SyntaxKind.TrueKeyword &&
    (!previous || alwaysLeaves(previous.statements.at(-1)))
  );
}

/** What follows an `if`, or the `else if` chain that it ends, when the earlier branches all leave. */
function afterChain(statement: ts.IfStatement): ts.ReadonlyTextRange[] {
  const { parent } = statement;
  if (!ts.isIfStatement(parent)) return restOfBlock(statement);
  return parent.elseStatement === statement && alwaysLeaves(parent.thenStatement) ? afterChain(parent) : [];
}

/** The places in a range that spell the same reference as `subject`. */
export function occurrences(subject: ts.Expression, range: ts.ReadonlyTextRange): ts.Expression[] {
  const key = referenceKey(subject);
  if (key === undefined) return [];
  const name = lastName(subject);
  const starts =
    name === undefined
      ? receiversIn(subject, range)
      : mentionsIn(subject.getSourceFile(), range, name).flatMap((mention): ts.Expression[] => {
          const { parent } = mention;
          if (ts.isPropertyAccessExpression(parent) && parent.name === mention) return [parent];
          return isLexical(mention) ? [mention] : [];
        });
  // The last name of `rows![0]` is `rows`.
  const reaching = (node: ts.Expression): ts.Expression[] => {
    if (referenceKey(node) === key) return [node];
    const { parent } = node;
    const goesOn = ts.isElementAccessExpression(parent) || ts.isNonNullExpression(parent);
    return goesOn && parent.expression === node ? reaching(parent) : [];
  };
  return starts.flatMap(reaching);
}

/** Each `this` in a range that means the same as this one. */
function receiversIn(subject: ts.Expression, range: ts.ReadonlyTextRange): ts.Expression[] {
  const owner = ownerOfThis(subject);
  return within(nodesOfKind(subject.getSourceFile(), ts.SyntaxKind.ThisKeyword), range)
    .filter(ts.isExpression)
    .filter((each) => ownerOfThis(each) === owner);
}

/** A test, free of `!`, `&&` and `||`, that is known to have come out one way at some place. */
export interface Premise {
  readonly test: ts.Expression;
  readonly outcome: boolean;
  /** Where the test names the subject. */
  readonly mention: ts.Expression;
}

/** Further back than this many mentions, nobody reads a test as covering the code. */
const LOOK_BACK = 50;

/** The tests on `subject` that come before `at`, nearest first. */
function testsBefore(subject: ts.Expression, at: ts.Node): Omit<Premise, "outcome">[] {
  const earlier = occurrences(subject, {
    pos: ts.findAncestor(at, ts.isFunctionLike) ? unitOf(at).pos : 0,
    end: at.pos,
  });
  return earlier
    .slice(-LOOK_BACK)
    .toReversed()
    .flatMap((mention) => {
      let test = mention;
      while (!isLeafOfCondition(test)) {
        const { parent } = test;
        if (!ts.isExpression(parent) || ts.isFunctionLike(parent) || ts.isConditionalExpression(parent))
          return [];
        test = parent;
      }
      return { test, mention };
    });
}

/** The tests on `subject` that hold where `at` runs, nearest first. The subject may have changed since. */
export function premisesOf(subject: ts.Expression, at: ts.Node): Premise[] {
  return testsBefore(subject, at).flatMap(({ test, mention }) => {
    const outcome = [true, false].find((each) => anyEncloses(governedBy(test, each), at));
    return outcome === undefined ? [] : [{ test: unwrap(test), outcome, mention }];
  });
}

/** The whole of `a && b && c` for any of its parts, or the link itself where no such operator holds it. */
export function chainAround(link: ts.Expression, operator: ts.SyntaxKind): ts.Expression {
  let chain = link;
  while (ts.isBinaryExpression(chain.parent) && isBinary(chain.parent, operator)) chain = chain.parent;
  return chain;
}

/** The chains of `||` on `subject` that are true where `at` runs, and those of `&&` that are false. */
export function choicesOn(subject: ts.Expression, at: ts.Node): Premise[] {
  const found = new Map<ts.Expression, Premise>();
  for (const { test, mention } of testsBefore(subject, at))
    for (const outcome of [true, false]) {
      const operator = outcome ? ts.SyntaxKind.BarBarToken : ts.SyntaxKind.AmpersandAmpersandToken;
      const chain = chainAround(test, operator);
      if (chain !== test && anyEncloses(governedBy(chain, outcome), at))
        found.set(chain, { test: chain, outcome, mention });
    }
  return [...found.values()];
}

/** The tests on `subject` in one side of an `||` that is true where `at` runs. */
export function alternativesOn(subject: ts.Expression, at: ts.Node): ts.Expression[] {
  const isInAlternative = (test: ts.Expression): boolean => {
    const parent = holder(test);
    if (!ts.isBinaryExpression(parent)) return false;
    const isEither = isBinary(parent, ts.SyntaxKind.BarBarToken);
    if (isEither && anyEncloses(governedBy(parent, true), at)) return true;
    return (isEither || isBinary(parent, ts.SyntaxKind.AmpersandAmpersandToken)) && isInAlternative(parent);
  };
  return testsBefore(subject, at)
    .map(({ test }) => test)
    .filter(isInAlternative);
}

function isLeafOfCondition(node: ts.Expression): boolean {
  return (
    isCondition(node) ||
    ts.isCaseClause(holder(node)) ||
    (ts.isVariableDeclaration(holder(node)) && referenceKey(node) === undefined) ||
    isBinary(holder(node), ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken)
  );
}
