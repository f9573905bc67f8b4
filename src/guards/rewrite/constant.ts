// Narrowing that is lost in a closure, or on a repeated lookup, is kept by a `const`.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import type { Outcomes } from "../../model/fix.js";
import type { CastSite, Context } from "../../model/transform.js";
import { governedBy, occurrences, premisesOf } from "../../syntax/branches.js";
import { indentOf, insertAbove, replace, replaceExpression, standsAlone } from "../../syntax/edits.js";
import {
  type Access,
  hasEffects,
  isAccess,
  isEvaluatedFirst,
  isRepeatable,
  isWritten,
  lastName,
  methodCall,
  passesThis,
  referenceKey,
  unconditionalStatement,
} from "../../syntax/evaluation.js";
import { commentsIn } from "../../syntax/lines.js";
import {
  encloses,
  enclosingFunction,
  hasModifier,
  holds,
  isLexical,
  mentions,
  negationOf,
  ownerOfThis,
  uncast,
  unwrap,
} from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { alwaysLeaves, isExported, statementOf } from "../../syntax/statements.js";
import { styleOf } from "../../syntax/style.js";
import { type Constant, constantOf, removalOf } from "../../types/constants.js";
import { mayBeUndefined, membersOf, typeArgumentsOf } from "../../types/kinds.js";
import { freeLocal, singularOf } from "../../types/locals.js";
import { declarationOf, isReassigned, referencesTo } from "../../types/symbols.js";
import { accessesTo, mentionsAnywhere } from "../../types/members.js";
import { mayHoldUndefined } from "../evidence/maps.js";
import { idsOf, indexOf } from "../evidence/project-index.js";
import { remainingAfter } from "../test/read.js";
import { castsIn, freedCasts } from "../../types/freed.js";

/** Whether something other than a read may run between a test and a later place. */
function mayChangeBetween(test: ts.Node, use: ts.Node, checker: ts.TypeChecker): boolean {
  if (enclosingFunction(use) !== enclosingFunction(test)) return true;
  for (let at = use; !encloses(at, test); at = at.parent) {
    const { parent, pos } = at;
    if (ts.isIterationStatement(parent, false) && !encloses(parent, test)) {
      if (hasEffects(parent, checker)) return true;
      continue;
    }
    const acts = (sibling: ts.Node): boolean => {
      if (sibling.end > pos || sibling.end <= test.end) return false;
      // The other branch did not run, and neither did an `if` body that leaves.
      if (
        (ts.isIfStatement(parent) && sibling === parent.thenStatement) ||
        (ts.isConditionalExpression(parent) && sibling === parent.whenTrue)
      )
        return false;
      return actsAfter(
        ts.isIfStatement(sibling) && !sibling.elseStatement && alwaysLeaves(sibling.thenStatement)
          ? sibling.expression
          : sibling,
      );
    };
    const actsAfter = (node: ts.Node): boolean =>
      node !== test &&
      node.end > test.pos &&
      (encloses(node, test) ? (ts.forEachChild(node, actsAfter) ?? false) : hasEffects(node, checker));
    if (ts.forEachChild(parent, acts)) return true;
  }
  return false;
}

/** Whether the reference gives the same value for as long as the code around it lives. */
function isFixed(expression: ts.Expression, context: Context): boolean {
  const { checker } = context;
  const node = unwrap(expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return true;
  const declaration =
    ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? declarationOf(node, checker) : undefined;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!declaration || !name || !ts.isIdentifier(name)) return false;
  if (!ts.isPropertyAccessExpression(node))
    return declaration.getSourceFile() === node.getSourceFile() && !isReassigned(name, checker);
  // `readonly` on an interface does not stop the object's owner from writing, and a constructor may write its own.
  const isField = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
  const isReadonly = hasModifier(declaration, ts.SyntaxKind.ReadonlyKeyword);
  const writes = accessesTo(name.text, context).filter(isWritten);
  const inConstructor = ({ expression: object }: Access): boolean =>
    object.kind === ts.SyntaxKind.ThisKeyword &&
    ts.isConstructorDeclaration(enclosingFunction(object) ?? object);
  if (ts.findAncestor(node, ts.isConstructorDeclaration) && writes.length > 0) return false;
  const isSealed = isField && hasModifier(declaration, ts.SyntaxKind.PrivateKeyword);
  // A getter may stand behind the declaration, and a class may write to itself without naming the field.
  const mayBeLive =
    // It may be written by name from outside, through `Object.assign` or a cast.
    idsOf(checker.getTypeAtLocation(node.expression), checker).some((id) =>
      indexOf(context).strays.get(id)?.has("altered"),
    ) ||
    declaration.getSourceFile().isDeclarationFile ||
    mentionsAnywhere(name.text, context).some(({ parent }) => ts.isGetAccessor(parent)) ||
    (isField &&
      /\.assign\(\s*this\b|\bthis\[/.test(ts.findAncestor(declaration, ts.isClassLike)?.getText() ?? ""));
  return (
    (isReadonly || isSealed) && !mayBeLive && writes.every(inConstructor) && isFixed(node.expression, context)
  );
}

interface Lookup {
  readonly test: ts.Expression;
  readonly outcome: boolean;
  /** Rewrites the test to use the new name. */
  readonly retest: (name: string) => Edit[];
  readonly casts: readonly ts.AssertionExpression[];
  readonly wish: string | undefined;
}

/** A hook's callback may read only what its list of dependencies names. */
function isInHook(node: ts.Node): boolean {
  const isHook = (at: ts.Node): boolean =>
    ts.isCallExpression(at) && /^use[A-Z]/.test(lastName(at.expression) ?? "");
  return ts.findAncestor(node, isHook) !== undefined;
}

function referenceLookups({ node, operand }: CastSite, context: Context): Lookup[] {
  const { checker } = context;
  const subject = referenceKey(operand);
  if (subject === undefined || !isAccess(operand) || !isRepeatable(operand, checker)) return [];
  const members = membersOf(checker.getTypeAtLocation(operand));
  return premisesOf(operand, node).flatMap(({ test, outcome }) => {
    const known = remainingAfter(test, outcome, subject, members, context);
    const isSameValue = (cast: ts.AssertionExpression): boolean =>
      // A method called through a copy would lose its `this`, and `this` may be another in a nested function.
      !passesThis(cast) &&
      !isWritten(cast) &&
      !constantOf(cast) &&
      !isInHook(cast) &&
      meansTheSameAt(test, uncast(cast), checker) &&
      (!mayChangeBetween(test, cast, checker) || isFixed(operand, context));
    const governed = governedBy(test, outcome);
    const freed =
      known.length < members.length ? freedCasts(governed, operand, known, checker).filter(isSameValue) : [];
    const casts = freed.length === castsIn(governed, operand).length ? freed : [];
    // The other branch would be odd to look the value up again for a cast that stays.
    const others = castsIn(governedBy(test, !outcome), operand)
      .filter((cast) => statementOf(cast) === statementOf(test) && isSameValue(cast))
      .map(uncast);
    const wish = ts.isPropertyAccessExpression(operand)
      ? operand.name.text.replace(/^[_#]/, "")
      : singularOf(operand.expression);
    return [
      {
        test,
        outcome,
        casts,
        wish,
        retest: (name: string) =>
          [...occurrences(operand, test), ...others].map((each) => replace(each, name)),
      },
    ];
  });
}

/** False where an inner scope has given one of the expression's names, or `this`, to something else. */
function meansTheSameAt(test: ts.Node, expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const find = (name: string, at: ts.Node): ts.Symbol | undefined =>
    checker.resolveName(name, at, ts.SymbolFlags.Value, false);
  return !holds(expression, (part) =>
    part.kind === ts.SyntaxKind.ThisKeyword
      ? ownerOfThis(part) !== ownerOfThis(test)
      : ts.isIdentifier(part) && isLexical(part) && find(part.text, part) !== find(part.text, test),
  );
}

/** `map.has(key)` before `map.get(key) as Value`. */
function mapLookups({ node, operand }: CastSite, context: Context): Lookup[] {
  const { checker } = context;
  const get = methodCall(operand);
  const [key] = get?.call.arguments ?? [];
  if (get?.method !== "get" || !key || !isRepeatable(get.object, checker) || hasEffects(key, checker))
    return [];
  const map = checker.getTypeAtLocation(get.object);
  const [, value] = /^(Readonly|Weak)?Map$/.test(map.getSymbol()?.name ?? "")
    ? typeArgumentsOf(map, checker)
    : [];
  if (!value || mayBeUndefined(value)) return [];
  return premisesOf(get.object, node).flatMap(({ test, outcome }) => {
    const has = methodCall(test);
    const isSameKey = has?.method === "has" && has.call.arguments[0]?.getText() === key.getText();
    if (
      !isSameKey ||
      !outcome ||
      !meansTheSameAt(test, operand, checker) ||
      referenceKey(has.object) !== referenceKey(get.object) ||
      mayChangeBetween(test, node, checker) ||
      mayHoldUndefined(get.object, context)
    )
      return [];
    const negation = negationOf(test);
    const retest = (name: string): Edit[] =>
      replaceExpression(negation ?? test, {
        text: `${name} ${negation ? "===" : "!=="} undefined`,
        precedence: Precedence.equality,
      });
    const wish = singularOf(get.object, checker.isArrayType(checker.getTypeFromTypeNode(node.type)));
    return [{ test, outcome, casts: [node], wish, retest }];
  });
}

export function* keepInConstant(site: CastSite, context: Context): Outcomes {
  const { checker } = context;
  for (const { test, casts, wish, retest } of [
    ...referenceLookups(site, context),
    ...mapLookups(site, context),
  ]) {
    const statement = unconditionalStatement(test);
    if (
      !statement ||
      !casts.includes(site.node) ||
      !standsAlone(statement) ||
      !isEvaluatedFirst(test, checker)
    )
      continue;
    // The copy is taken before the whole statement, so nothing in the test may come ahead of the lookup.
    if (ts.isCaseOrDefaultClause(statement.parent) || !readsAtOnce(test, site.operand)) continue;
    // A constant that holds the lookup moves up, and keeps its name.
    const held = constantOf(site.node);
    const removal = held && canMoveUp(held, statement.parent, checker) ? removalOf(held) : undefined;
    const name = held
      ? removal && held.name.text
      : freeLocal([wish, "value", "current", "found"], statement.parent, checker);
    if (!name || site.operand.getText().includes("\n")) continue;
    const line = `${indentOf(statement)}const ${name} = ${site.operand.getText()}${styleOf(site.file).semicolon}\n`;
    yield {
      kind: "fix",
      grade: "equivalent",
      why: `\`${site.operand.getText()}\` cannot change between the test and its use, and a constant keeps the narrowing.`,
      edits: [
        insertAbove(statement, line),
        ...retest(name),
        ...(removal
          ? [removal]
          : casts.flatMap((cast) => replaceExpression(cast, { text: name, precedence: Precedence.member }))),
      ],
      // Two fixes in one block could pick the same name.
      reserves: [{ start: statement.parent.getStart(), end: statement.parent.getStart() + 1 }],
    };
  }
}

/** A comment above it would be left behind. */
function canMoveUp({ name, parent: list }: Constant, block: ts.Node, checker: ts.TypeChecker): boolean {
  const own = [name, ...referencesTo(name, checker)];
  return (
    !isExported(name, true) &&
    commentsIn(list.getFullText()).length === 0 &&
    mentions(block, name.text).every((each) => !isLexical(each) || own.includes(each))
  );
}

/** False also where the test reads through `?.`, which the constant would not. */
function readsAtOnce(test: ts.Expression, operand: ts.Expression): boolean {
  const [first] = occurrences(operand, test);
  return !first || (unconditionalStatement(first) !== undefined && !holds(first, ts.isOptionalChain));
}
