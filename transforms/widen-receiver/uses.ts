// Whether a read can take more types than it has. The compiler has the last word: this spares it the hopeless
// cases, and refuses those that would compile only because nothing checks them.
import { ts } from "ts-morph";
import { premisesOf } from "../../src/syntax/branches.js";
import {
  type Access,
  accessOn,
  callOn,
  isCondition,
  isWritten,
  isIndex,
  keyOf,
  methodCall,
} from "../../src/syntax/evaluation.js";
import { enclosingFunction, holder, isBinary, isConst, wrapped } from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import { feedsInference } from "../../src/types/flow.js";
import {
  has,
  involvesAny,
  isAny,
  isCallable,
  isNullish,
  isSame,
  mayBeNullish,
  membersOf,
  primitiveName,
  propertyType,
  typeArgumentsOf,
} from "../../src/types/kinds.js";
import { referencesTo } from "../../src/types/symbols.js";

const K = ts.SyntaxKind;
const EQUALITY = [
  K.EqualsEqualsToken,
  K.EqualsEqualsEqualsToken,
  K.ExclamationEqualsToken,
  K.ExclamationEqualsEqualsToken,
];
/** Functions whose `any` means that every value is welcome. */
const TAKES_ANYTHING = /^(console\.\w+|Boolean|JSON\.stringify|Array\.isArray)$/;
/** List methods whose result does not hold the items. */
export const VISITS_ITEMS = /^(map|forEach|some|every|findIndex)$/;

export interface Inquiry {
  readonly checker: ts.TypeChecker;
  /** Asks whether the place that this value goes to can be widened too. */
  readonly passOn: (value: ts.Expression, types: readonly ts.Type[]) => boolean;
}

interface Use extends Inquiry {
  /** A test of the value's kind comes first. Only the compiler knows what it lets through. */
  readonly isNarrowed: boolean;
}

export const isUnknown = (type: ts.Type): boolean => has(type, ts.TypeFlags.Unknown);
const solid = (types: readonly ts.Type[]): ts.Type[] => types.filter((type) => !isNullish(type));

export function allAccept(
  reads: readonly ts.Expression[],
  added: readonly ts.Type[],
  inquiry: Inquiry,
): boolean {
  const { checker } = inquiry;
  return reads.every((read) => {
    const earlier = reads.filter(
      (other) => other.pos < read.pos && enclosingFunction(other) === enclosingFunction(read),
    );
    const isNarrowed = earlier.some((other) => testsKind(other, checker));
    // Behind `Array.isArray`, a read-only list is an `any[]`.
    if (added.some(isReadonlyList) && methodCall(holder(read))?.method === "isArray") return false;
    const type = checker.getTypeAtLocation(read);
    // Narrowed from `unknown`, a list, a map or a function is full of `any`.
    const isOpen = (member: ts.Type): boolean =>
      isCallable(member) || typeArgumentsOf(member, checker).length > 0;
    if (isNarrowed && added.some(isUnknown) && membersOf(type).some(isOpen)) return false;
    return accepts(read, earlier.some(testsPresence) ? solid(added) : added, { ...inquiry, isNarrowed });
  });
}

function testsPresence(read: ts.Expression): boolean {
  const parent = holder(read);
  if (!ts.isBinaryExpression(parent) || !isBinary(parent, ...EQUALITY))
    return isCondition(read) || isBinary(parent, K.AmpersandAmpersandToken);
  return [parent.left, parent.right].some((side) => /^(null|undefined)$/.test(side.getText()));
}

function testsKind(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(read);
  if (ts.isTypeOfExpression(parent) || isBinary(parent, K.InstanceOfKeyword, K.InKeyword)) return true;
  const signature = ts.isCallExpression(parent) ? checker.getResolvedSignature(parent) : undefined;
  return signature !== undefined && checker.getTypePredicateOfSignature(signature) !== undefined;
}

function accepts(value: ts.Expression, types: readonly ts.Type[], use: Use): boolean {
  const { checker } = use;
  const current = checker.getTypeAtLocation(value);
  if (types.some((type) => involvesAny(type, checker)) && !involvesAny(current, checker)) return false;
  const added = types.filter((type) => !checker.isTypeAssignableTo(type, current));
  if (added.length === 0 || isCondition(value)) return true;
  const slot = wrapped(value);
  const { parent } = slot;
  if (ts.isAssertionExpression(parent) || ts.isNonNullExpression(parent)) return false;
  if (ts.isTypeOfExpression(parent) || ts.isExpressionStatement(parent)) return true;
  // Linters let `unknown` be thrown, but not the `{}` that a test makes of it.
  if (ts.isThrowStatement(parent)) return added.every(isUnknown) && premisesOf(value, parent).length === 0;
  if (ts.isConditionalExpression(parent)) return accepts(parent, added, use);
  if (ts.isTemplateSpan(parent))
    return !ts.isTaggedTemplateExpression(parent.parent.parent) && canPrint(added, use);
  if (ts.isSwitchStatement(parent)) return parent.caseBlock.clauses.some(ts.isDefaultClause);
  if (ts.isForOfStatement(parent)) {
    const [item] = ts.isVariableDeclarationList(parent.initializer) ? parent.initializer.declarations : [];
    return itemAccepts(item, current, added, use);
  }
  if (ts.isSpreadElement(parent)) return added.every((type) => hasSameItems(type, current, use.checker));
  if (ts.isBinaryExpression(parent) && !isBinary(parent, K.EqualsToken))
    return operatorAccepts(parent, slot, added, use);
  const access = accessOn(value);
  if (access) return memberAccepts(access, current, added, use);
  if (ts.isVariableDeclaration(parent) && !parent.type) return aliasAccepts(parent, current, added, use);
  return placeAccepts(slot, added, use);
}

/** Text that says "undefined" or "[object Object]" is the fault that the narrow type was there to prevent. */
export function isPrintable(type: ts.Type): boolean {
  return isUnknown(type) || primitiveName(type) !== undefined || type.getSymbol()?.name === "Error";
}

/** The compiler lets anything be printed, so it would not tell of an object that gets past a test. */
function canPrint(added: readonly ts.Type[], { isNarrowed }: Use): boolean {
  return (isNarrowed ? solid(added) : added).every(isPrintable);
}

function hasSameItems(type: ts.Type, current: ts.Type, checker: ts.TypeChecker): boolean {
  const item = type.getNumberIndexType();
  const list = current.getNonNullableType();
  const own = list.getNumberIndexType();
  if (!item || !own || !isAlike(type, list)) return false;
  return item === own || (isReadonlyList(type) && checker.isTypeAssignableTo(item, own));
}

/** Nothing can be put into it, so it passes for a read-only list of any wider type. */
export function isReadonlyList(type: ts.Type): boolean {
  return type.getProperty("concat") !== undefined && !type.getProperty("push") && !primitiveName(type);
}

/** A string and a list share members such as `length` and `includes`, and mean other things by them. */
function isAlike(type: ts.Type, current: ts.Type): boolean {
  return solid(membersOf(current)).some((member) => primitiveName(member) === primitiveName(type));
}

/** `item` takes each item of the list in turn. */
function itemAccepts(
  item: ts.VariableDeclaration | ts.ParameterDeclaration | undefined,
  current: ts.Type,
  added: readonly ts.Type[],
  use: Use,
): boolean {
  if (added.every((type) => hasSameItems(type, current, use.checker))) return true;
  const own = current.getNonNullableType().getNumberIndexType();
  const items = added.flatMap((type) => (use.checker.isArrayType(type) && type.getNumberIndexType()) || []);
  if (!item || item.type || !own || items.length < added.length) return false;
  return aliasAccepts(item, own, items.flatMap(membersOf), { ...use, passOn: () => false });
}

function operatorAccepts(
  node: ts.BinaryExpression,
  slot: ts.Expression,
  added: readonly ts.Type[],
  use: Use,
): boolean {
  const isLeft = node.left === slot;
  const other = use.checker.getTypeAtLocation(isLeft ? node.right : node.left);
  // Two missing values are equal, so that no password would match a secret that is not set.
  if (isBinary(node, ...EQUALITY)) return !added.some(isNullish) || isNullish(other) || !mayBeNullish(other);
  if (isBinary(node, K.InstanceOfKeyword)) return isLeft;
  if (isBinary(node, K.InKeyword)) return !isLeft;
  if (isBinary(node, K.BarBarToken, K.QuestionQuestionToken))
    return accepts(node, isLeft ? solid(added) : added, use);
  if (isBinary(node, K.AmpersandAmpersandToken))
    return accepts(node, isLeft ? added.filter((type) => !has(type, ts.TypeFlags.Object)) : added, use);
  const isPrinted = isBinary(node, K.PlusToken, K.PlusEqualsToken) && primitiveName(other) === "string";
  return isPrinted ? canPrint(added, use) : use.isNarrowed;
}

function memberAccepts(access: Access, current: ts.Type, added: readonly ts.Type[], use: Use): boolean {
  const { checker, isNarrowed } = use;
  const key = keyOf(access);
  const objects = solid(added);
  if (key === undefined || isIndex(key))
    return !isWritten(access) && added.every((type) => hasSameItems(type, current, use.checker));
  const mayBeAbsent = objects.length < added.length;
  if (mayBeAbsent && !access.questionDotToken && !isNarrowed) return false;
  const members = objects.map((type) => (isUnknown(type) ? undefined : propertyType(type, key, checker)));
  const found = members.filter((type) => type !== undefined);
  // Without `noImplicitAny`, brackets compile whatever the key.
  if (found.length < members.length) return isNarrowed && ts.isPropertyAccessExpression(access);
  const absent = mayBeAbsent && access.questionDotToken ? [checker.getUndefinedType()] : [];
  const call = callOn(access);
  if (call && key === "toString") return canPrint(objects, use) && accepts(call, absent, use);
  if (call && objects.every((type) => hasSameItems(type, current, use.checker)))
    return accepts(call, absent, use);
  const [callback] = call?.arguments ?? [];
  if (callback && ts.isArrowFunction(callback) && callback.parameters.length < 3 && VISITS_ITEMS.test(key))
    return !mayBeAbsent && itemAccepts(callback.parameters[0], current, objects, use);
  if (!isNarrowed && !objects.every((type) => isAlike(type, current))) return false;
  const own = propertyType(current.getNonNullableType(), key, checker);
  const others = found.filter((type) => !own || !isSame(type, own, checker));
  if (call) return others.length === 0 ? accepts(call, absent, use) : isNarrowed;
  // A write through the wider type could store what the narrow one forbids.
  if (isWritten(access)) return others.length === 0;
  return accepts(access, [...others.flatMap(membersOf), ...absent], { ...use, passOn: () => false });
}

function aliasAccepts(
  alias: ts.VariableDeclaration | ts.ParameterDeclaration,
  current: ts.Type,
  added: readonly ts.Type[],
  use: Use,
): boolean {
  const { checker } = use;
  const { name } = alias;
  if (ts.isVariableDeclaration(alias) && (!isConst(alias) || isExported(alias))) return false;
  if (ts.isIdentifier(name)) {
    const reads = referencesTo(name, checker);
    return use.isNarrowed ? reads.every((read) => accepts(read, added, use)) : allAccept(reads, added, use);
  }
  return patternAccepts(name, current, added, checker);
}

/** A pattern takes any type that has the same members under its keys. */
export function patternAccepts(
  pattern: ts.BindingPattern,
  current: ts.Type,
  added: readonly ts.Type[],
  checker: ts.TypeChecker,
): boolean {
  if (!ts.isObjectBindingPattern(pattern)) return false;
  return pattern.elements.every((element) => {
    const key = (element.propertyName ?? element.name).getText();
    const own = element.dotDotDotToken ? undefined : propertyType(current, key, checker);
    return own !== undefined && added.every((type) => propertyType(type, key, checker) === own);
  });
}

function placeAccepts(slot: ts.Expression, added: readonly ts.Type[], use: Use): boolean {
  const { checker } = use;
  const { parent } = slot;
  if (ts.isCallExpression(parent) && parent.expression.getText() === "String") return canPrint(added, use);
  if (ts.isCallExpression(parent) && TAKES_ANYTHING.test(parent.expression.getText()))
    return parent.expression.getText().startsWith("console.") || use.isNarrowed || !added.some(isNullish);
  const place = checker.getContextualType(slot);
  if (!place || isAny(place) || ts.isElementAccessExpression(parent) || feedsInference(slot, checker))
    return false;
  const misfits = added.filter((type) => !checker.isTypeAssignableTo(type, place));
  return misfits.length === 0 || use.isNarrowed || use.passOn(slot, misfits);
}
