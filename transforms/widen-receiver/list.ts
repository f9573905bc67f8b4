// A list that starts empty and is filled by `push`. Its items can be wider if all that reads them agrees.
import { ts } from "ts-morph";
import {
  accessOn,
  callOn,
  isCondition,
  isWritten,
  isIndex,
  keyOf,
  methodCall,
} from "../../src/syntax/evaluation.js";
import { holder, isConst, isFunctionValue, wrapped } from "../../src/syntax/nodes.js";
import { feedsInference } from "../../src/types/flow.js";
import { involvesAny } from "../../src/types/kinds.js";
import { isGlobal, referencesTo } from "../../src/types/symbols.js";
import { allAccept, type Inquiry, isPrintable, isUnknown, VISITS_ITEMS } from "./uses.js";

/** The `push` or `unshift` whose argument this value is, or whose list. */
export function pushAround(value: ts.Expression): ReturnType<typeof methodCall> {
  const parent = holder(value);
  const push = methodCall(ts.isPropertyAccessExpression(parent) ? parent.parent : parent);
  const isPlain =
    push && /^(push|unshift)$/.test(push.method) && !push.call.arguments.some(ts.isSpreadElement);
  return isPlain ? push : undefined;
}

/** The `X` of `X[]` or `Array<X>`. */
export function itemAnnotation(list: ts.TypeNode): ts.TypeNode | undefined {
  if (ts.isArrayTypeNode(list))
    return ts.isParenthesizedTypeNode(list.elementType) ? list.elementType.type : list.elementType;
  return ts.isTypeReferenceNode(list) && list.typeName.getText() === "Array"
    ? list.typeArguments?.[0]
    : undefined;
}

/** Whether this read of the list can take items of more types. */
export function listAccepts(read: ts.Expression, added: readonly ts.Type[], inquiry: Inquiry): boolean {
  const { checker } = inquiry;
  const itemAccepts = (item: ts.VariableDeclaration | ts.ParameterDeclaration | undefined): boolean =>
    !!item &&
    !item.type &&
    ts.isIdentifier(item.name) &&
    allAccept(referencesTo(item.name, checker), added, inquiry);
  const parent = holder(read);
  if (ts.isForOfStatement(parent)) {
    const [item] = ts.isVariableDeclarationList(parent.initializer) ? parent.initializer.declarations : [];
    return !!item && isConst(item) && itemAccepts(item);
  }
  const access = accessOn(read);
  if (!access) return isCondition(read) || placeAcceptsList(wrapped(read), added, checker);
  const key = keyOf(access);
  if (key === "length") return true;
  if (key === undefined || isIndex(key)) return !isWritten(access) && allAccept([access], added, inquiry);
  const call = callOn(access);
  if (!call) return false;
  if (key === "join") return added.every(isPrintable);
  const [callback] = call.arguments;
  const isVisit =
    VISITS_ITEMS.test(key) && !!callback && isFunctionValue(callback) && callback.parameters.length < 3;
  return isVisit && itemAccepts(callback.parameters[0]);
}

function placeAcceptsList(slot: ts.Expression, added: readonly ts.Type[], checker: ts.TypeChecker): boolean {
  const call = ts.isSpreadElement(slot.parent) ? slot.parent.parent : slot.parent;
  if (ts.isCallExpression(call) && /^(console\.\w+|JSON\.stringify)$/.test(call.expression.getText()))
    return true;
  if (ts.isNewExpression(call) && isGlobal(call.expression, "AggregateError", checker))
    return call.arguments?.[0] === slot;
  const place = checker.getContextualType(slot);
  if (!place || involvesAny(place, checker) || feedsInference(slot, checker)) return false;
  if (ts.isAssertionExpression(slot.parent) || ts.isNonNullExpression(slot.parent)) return false;
  const item = place.getNonNullableType().getNumberIndexType();
  return isUnknown(place) || (!!item && added.every((type) => checker.isTypeAssignableTo(type, item)));
}
