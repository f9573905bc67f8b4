// Finds what an undeclared member belongs to, and every use of it in the project.
import { ts } from "ts-morph";
import { some } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { type Access, isCondition, isTested, isWritten, methodCall } from "../../src/syntax/evaluation.js";
import {
  encloses,
  hasBody,
  holder,
  isAmbient,
  isBinary,
  isCast,
  uncast,
  unwrap,
} from "../../src/syntax/nodes.js";
import { isIdentifierName } from "../../src/syntax/style.js";
import { mayHave, propertyOf } from "../../src/types/kinds.js";
import { accessesTo, mentionsAnywhere, spellingsOf } from "../../src/types/members.js";
import { derivesFrom, subtypesWith } from "../../src/types/owners.js";
import { constantValue, symbolOf } from "../../src/types/symbols.js";
import { unspelledWrites } from "../../src/types/unspelled.js";
import { constantBehind } from "./constant.js";
import { inherits, isTypedAs, mayBe, type Owner, ownerOf, type ShapeOwner } from "./owner.js";
import { isPlatformGlobal } from "./platform.js";
import { isClosed } from "./shape.js";
import { isChangedAs } from "./writes.js";

export interface Use {
  readonly cast: ts.AssertionExpression;
  readonly access: Access;
}

export interface Member {
  readonly key: string;
  readonly owner: Owner;
  /** The file that gets the declaration. */
  readonly home: ts.SourceFile;
  readonly uses: readonly Use[];
  /** Writes that keep their form, on objects that may be the owner. */
  readonly otherWrites: readonly Access[];
}

/** `Object.assign(owner, { key })`, `Reflect.set(owner, "key", value)`, `stubGlobal("key", value)` and their like. */
function isWrittenByCall(name: ts.Node, owner: Owner, context: Context): boolean {
  const { parent } = name;
  const isKey = ts.isObjectLiteralElementLike(parent) && parent.name === name;
  if (!isKey && !ts.isStringLiteralLike(name)) return false;
  const call = methodCall(isKey ? parent.parent.parent : parent);
  const [target] = call?.call.arguments ?? [];
  if (!call || !target) return false;
  if (call.method === "stubGlobal") return owner.kind === "global";
  return (
    /^(assign|set|definePropert(y|ies))$/.test(call.method) &&
    target !== name &&
    mayBe(uncast(target), owner, context)
  );
}

/** `const { key } = owner as any` keeps its cast, so no compiler would check what is then put into the member. */
function isChangedOutOfPattern({ parent: element }: ts.Node, owner: Owner, context: Context): boolean {
  if (!ts.isBindingElement(element) || !ts.isIdentifier(element.name)) return false;
  const { initializer } = element.parent.parent;
  return (
    !!initializer && mayBe(uncast(initializer), owner, context) && isChangedAs(element.name, context.checker)
  );
}

/** A subtype's member would be offered on its siblings too, and a module's `declare var` is a second declaration. */
function isDeclaredApart({ parent }: ts.Node, owner: Owner, checker: ts.TypeChecker): boolean {
  if (owner.kind === "global")
    return (ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent)) && isAmbient(parent);
  const isMember =
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isParameterPropertyDeclaration(parent, parent.parent);
  const type =
    isMember && ts.findAncestor(parent, (at) => ts.isClassLike(at) || ts.isInterfaceDeclaration(at));
  return !!type && derivesFrom(checker.getTypeAtLocation(type), owner.symbol);
}

/** Any object with the right members passes for a shape, and may bring the key along. */
function hasSubtypeWith(
  key: string,
  { symbol }: ShapeOwner,
  uses: readonly Use[],
  context: Context,
): boolean {
  const isWanted = (node: ts.Node): boolean =>
    !uses.some(({ cast }) => ts.findAncestor(node, (at) => at === cast));
  return some(
    subtypesWith(key, context.checker.getDeclaredTypeOfSymbol(symbol), context, { isWanted }),
    () => true,
  );
}

/** A new member would join `keyof Account`, which may stand for the columns of a table. */
function hasKeysListed(symbol: ts.Symbol, context: Context): boolean {
  return mentionsAnywhere(symbol.name, context).some(
    (name) =>
      ts.isTypeOperatorNode(name.parent.parent) &&
      name.parent.parent.operator === ts.SyntaxKind.KeyOfKeyword &&
      symbolOf(name, context.checker) === symbol,
  );
}

/** `row.date = new Date(row.date)` shows that the member was there before, with another type. */
function isConverted(uses: readonly Use[]): boolean {
  const stores = uses
    .map(({ access }) => access)
    .filter(isWritten)
    .map(holder);
  const isInStore = (read: ts.Node): boolean => !!ts.findAncestor(read, (at) => stores.includes(at));
  return uses.some(({ access }) => !isWritten(access) && !isTested(access) && isInStore(access));
}

/** Whether the cast is to a named type that declares the member, so that its author has already given it a place. */
function namesDeclaration({ cast }: Use, key: string, checker: ts.TypeChecker): boolean {
  const declarations = propertyOf(checker.getTypeFromTypeNode(cast.type), key, checker)?.declarations ?? [];
  return declarations.some((each) => each.getSourceFile() !== cast.getSourceFile() || !encloses(cast, each));
}

/** Whether this use gives no real value: it only reads, resets, or puts in a function that does nothing. */
function isStandIn({ access }: Use): boolean {
  const write = holder(access);
  if (!isWritten(access) || ts.isDeleteExpression(write)) return true;
  if (!ts.isBinaryExpression(write)) return false;
  const stored = unwrap(write.right);
  const isFallback =
    ts.isBinaryExpression(stored) &&
    isBinary(stored, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken);
  const value = isFallback ? unwrap(stored.right) : stored;
  const isIdle = hasBody(value) && ts.isBlock(value.body) && value.body.statements.length === 0;
  return isIdle || /^(false|null|undefined)$/.test(value.getText());
}

/** With `throughConstants`, an access on a constant that holds a cast is a use of that cast. */
export function findMember(
  key: string,
  operand: ts.Expression,
  context: Context,
  throughConstants = false,
): Member | undefined {
  const { checker, isTestFile } = context;
  const nearest = isIdentifierName(key) && key !== "__proto__" ? ownerOf(operand, context) : undefined;
  const isDeclared = (receiver: ts.Expression): boolean =>
    mayHave(checker.getNonNullableType(checker.getTypeAtLocation(receiver)), key, checker);
  if (!nearest || isDeclared(operand)) return undefined;
  const accesses = accessesTo(key, context);
  const writes = accesses.filter(isWritten);
  // The member belongs to the topmost class on which it is written.
  const owner = writes
    .flatMap(({ expression }) => ownerOf(uncast(expression), context) ?? [])
    .reduce((lower, each) => (inherits(lower, each, checker) ? each : lower), nearest);
  if (owner.kind === "global") {
    if (isPlatformGlobal(key) || checker.resolveName(key, undefined, ts.SymbolFlags.Value, false))
      return undefined;
  }
  if (owner.kind === "shape" && !isClosed(owner.node, context)) return undefined;
  if (owner.kind === "instance" && hasKeysListed(owner.symbol, context)) return undefined;
  const uses = accesses.flatMap((access): Use[] => {
    const constant = throughConstants ? constantBehind(access, context) : undefined;
    const cast = constant?.cast ?? unwrap(access.expression);
    return isCast(cast) && inherits(ownerOf(uncast(cast), context), owner, checker) ? [{ cast, access }] : [];
  });
  const writers = uses.filter(({ access }) => isWritten(access)).map(({ cast }) => cast.getSourceFile());
  // What a test stubs says nothing about the member in the code under test.
  const served = owner.kind === "global" ? uses.map(({ cast }) => cast) : [owner.node];
  const isForTests = served.every((node) => isTestFile(node.getSourceFile()));
  const [writer] = writers
    .filter((file) => isForTests || !isTestFile(file))
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1));
  if (!writer || uses.some((use) => isDeclared(uncast(use.cast)) || namesDeclaration(use, key, checker)))
    return undefined;
  // A global whose value is used, and never really given, comes from the page or another script.
  const isUsed = uses.some(({ access }) => !isWritten(access) && !isCondition(access));
  if (owner.kind === "global" && isUsed && uses.every(isStandIn)) return undefined;
  const isObstacle = (name: ts.Node): boolean =>
    isDeclaredApart(name, owner, checker) ||
    isWrittenByCall(name, owner, context) ||
    isChangedOutOfPattern(name, owner, context);
  if (spellingsOf(key, context).some(isObstacle)) return undefined;
  if (owner.kind === "shape" && (isConverted(uses) || hasSubtypeWith(key, owner, uses, context)))
    return undefined;
  const unspelled = unspelledWrites(key, (target) => isTypedAs(target, owner, context), context);
  if (!unspelled) return undefined;
  // A constant may hold the owner under a type that it does not pass for.
  const isOnOwner = ({ expression }: Access): boolean =>
    [expression, constantValue(uncast(expression), checker) ?? expression].some((each) =>
      mayBe(uncast(each), owner, context),
    );
  const otherWrites = writes.filter(
    (write) => !uses.some(({ access }) => access === write) && isOnOwner(write),
  );
  return {
    key,
    owner,
    home: owner.kind === "global" ? writer : owner.node.getSourceFile(),
    uses,
    otherWrites: [...otherWrites, ...unspelled],
  };
}
