// Tests on a value that hold at some place without naming it there: in a helper, a flag, a filter or a copy of its tag.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../model/transform.js";
import { governedBy, occurrences, premisesOf, restOfBlock } from "../syntax/branches.js";
import { accessOn, callOn, isAccess, keyOf, methodCall, referenceKey } from "../syntax/evaluation.js";
import {
  anyEncloses,
  collect,
  encloses,
  enclosingFunction,
  hasBody,
  holder,
  positionOf,
  returnsOf,
  soleResult,
  unwrap,
} from "../syntax/nodes.js";
import { alwaysLeaves, statementOf, unitOf } from "../syntax/statements.js";
import { constantValue, declarationOf, isReassigned, referencesTo } from "./symbols.js";

/** A condition that has come out one way, and the reference by which it knows the value. */
export interface IndirectTest {
  readonly condition: ts.Expression;
  readonly outcome: boolean;
  readonly subject: string;
}

export function indirectTests(operand: ts.Expression, at: ts.Node, checker: ts.TypeChecker): IndirectTest[] {
  return [
    ...inAssertions(operand, at),
    ...inFlags(operand, at, checker),
    ...inHelpers(operand, at, checker),
    ...inCallbacks(operand, at, checker),
  ];
}

/** `ensure(shape.kind === "circle");` further up, where `ensure` lacks an `asserts` signature. */
function inAssertions(operand: ts.Expression, at: ts.Node): IndirectTest[] {
  return occurrences(operand, { pos: unitOf(at).pos, end: at.pos }).flatMap((mention) => {
    const statement = statementOf(mention);
    if (!statement || !ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression))
      return [];
    const [condition] = statement.expression.arguments;
    const holds =
      condition && referenceKey(condition) === undefined && anyEncloses(restOfBlock(statement), at);
    return holds ? { condition, outcome: true, subject: referenceKey(operand) ?? "" } : [];
  });
}

/** `let isMove = !!(drag && drag.moves);` further up. The compiler follows only constants, and no `Boolean`. */
function inFlags(operand: ts.Expression, at: ts.Node, checker: ts.TypeChecker): IndirectTest[] {
  const subject = referenceKey(operand) ?? "";
  return occurrences(operand, { pos: unitOf(at).pos, end: at.pos }).flatMap((mention) => {
    const flag = ts.findAncestor(mention, (each) =>
      hasBody(each) ? "quit" : ts.isVariableDeclaration(each),
    );
    if (!flag || !ts.isVariableDeclaration(flag) || !ts.isIdentifier(flag.name)) return [];
    const { name, initializer: condition } = flag;
    if (!condition || isReassigned(name, checker)) return [];
    const isSettled = (outcome: boolean): boolean =>
      referencesTo(name, checker).some((use) => anyEncloses(governedBy(use, outcome), at));
    return [true, false].filter(isSettled).map((outcome) => ({ condition, outcome, subject }));
  });
}

/** `requireLogin(auth);` further up, `if (canDraw(props))` around `props.pen`, or `if (this.isRented())` around a member of `this`. */
function inHelpers(operand: ts.Expression, at: ts.Node, checker: ts.TypeChecker): IndirectTest[] {
  const key = referenceKey(operand) ?? "";
  const scope = enclosingFunction(at) ?? unitOf(at);
  const calls = callsGiven(operand, [], { pos: scope.pos, end: at.pos }, checker);
  const members = key.startsWith("this.") ? collect(scope, ts.isPropertyAccessExpression) : [];
  const methods = members
    .filter(({ end, expression }) => end <= at.pos && expression.kind === ts.SyntaxKind.ThisKeyword)
    .map((member) => ({
      call: callOn(member) ?? member,
      helper: declarationOf(member, checker),
      subject: key,
    }));
  return [...calls, ...methods].flatMap(({ call, helper, subject }): IndirectTest[] => {
    if (!helper || !hasBody(helper)) return [];
    const statement = holder(call);
    if (
      ts.isExpressionStatement(statement) &&
      ts.isBlock(helper.body) &&
      anyEncloses(restOfBlock(statement), at)
    )
      return helper.body.statements
        .filter(ts.isIfStatement)
        .filter(
          ({ thenStatement }) =>
            alwaysLeaves(thenStatement) && collect(thenStatement, ts.isReturnStatement).length === 0,
        )
        .map(({ expression }) => ({ condition: expression, outcome: false, subject }));
    const outcome = [true, false].find((each) => anyEncloses(governedBy(call, each), at));
    return outcome === undefined ? [] : testsBehind(helper, outcome, subject);
  });
}

interface HelperCall {
  readonly call: ts.Expression;
  readonly helper: ts.Node | undefined;
  readonly subject: string;
}

/** The calls that are given the value, or an object that holds it under `path`, each with the helper's names for it. */
function callsGiven(
  object: ts.Expression,
  path: readonly string[],
  range: ts.ReadonlyTextRange,
  checker: ts.TypeChecker,
): HelperCall[] {
  const calls = occurrences(object, range).flatMap((mention) => {
    const call = holder(mention);
    if (!ts.isCallExpression(call)) return [];
    const helper = checker.getResolvedSignature(call)?.declaration;
    const parameter = helper?.parameters[call.arguments.indexOf(mention)];
    const subjects = parameter && ts.isParameter(parameter) ? namesFor(parameter.name, path, checker) : [];
    return subjects.map((subject) => ({ call, helper, subject }));
  });
  return ts.isPropertyAccessExpression(object)
    ? [...calls, ...callsGiven(object.expression, [object.name.text, ...path], range, checker)]
    : calls;
}

/** The references by which code knows the member at `path` of what it has bound to `name`, patterns included. */
function namesFor(name: ts.BindingName, path: readonly string[], checker: ts.TypeChecker): string[] {
  const [key, ...rest] = path;
  if (ts.isArrayBindingPattern(name)) return [];
  if (ts.isObjectBindingPattern(name))
    return name.elements
      .filter((each) => !each.initializer && (each.propertyName ?? each.name).getText() === key)
      .flatMap((each) => namesFor(each.name, rest, checker));
  const patterns = (key === undefined ? [] : referencesTo(name, checker))
    .map(holder)
    .filter(ts.isVariableDeclaration);
  return [[name.text, ...path].join("."), ...patterns.flatMap((each) => namesFor(each.name, path, checker))];
}

/** What has held in a helper, if only one of its returns can have given this outcome. */
function testsBehind(helper: FunctionWithBody, outcome: boolean, subject: string): IndirectTest[] {
  const opposite = outcome ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword;
  const [result, ...others] = returnsOf(helper).filter((each) => each?.kind !== opposite);
  if (!result || others.length > 0) return [];
  const mention = collect(helper.body, ts.isExpression).find((each) => referenceKey(each) === subject);
  const premises = mention ? premisesOf(mention, result) : [];
  return [{ test: result, outcome }, ...premises].map(({ test, outcome: had }) => ({
    condition: test,
    outcome: had,
    subject,
  }));
}

const TAKES_ITEM_FIRST = /^(map|flatMap|forEach|some|every|filter|find(Last)?(Index)?)$/;

/** The list of which this is an item: by an index, in a loop, or as a callback's parameter. */
export function listOf(item: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  if (ts.isElementAccessExpression(item)) return item.expression;
  const declaration = ts.isIdentifier(item) ? declarationOf(item, checker) : undefined;
  if (!declaration || ts.isSourceFile(declaration.parent)) return undefined;
  const owner = declaration.parent.parent;
  if (ts.isForOfStatement(owner)) return owner.expression;
  const visit = methodCall(owner);
  if (!visit || !ts.isParameter(declaration) || visit.call.arguments[0] !== declaration.parent)
    return undefined;
  const index = positionOf(declaration);
  const isItem = /^(sort|toSorted)$/.test(visit.method)
    ? index < 2
    : /^reduce(Right)?$/.test(visit.method)
      ? index === 1 || (index === 0 && visit.call.arguments.length === 1)
      : index === 0 && TAKES_ITEM_FIRST.test(visit.method);
  return isItem ? visit.object : undefined;
}

/** The callback of the `filter` that made the value's list, or of an `every` that the list has passed. */
function inCallbacks(operand: ts.Expression, at: ts.Node, checker: ts.TypeChecker): IndirectTest[] {
  const member = ts.isPropertyAccessExpression(operand) ? operand : undefined;
  const list = listOf(member?.expression ?? operand, checker);
  if (!list) return [];
  const passed = premisesOf(list, at).flatMap(({ test, outcome }) => (outcome ? test : []));
  return [constantValue(list, checker) ?? unwrap(list), ...passed].flatMap((node) => {
    const search = methodCall(node);
    const [callback] = search && /^(filter|every)$/.test(search.method) ? search.call.arguments : [];
    if (!callback || !hasBody(callback)) return [];
    const [condition, item] = [soleResult(callback), callback.parameters[0]?.name.getText()];
    const subject = member ? `${item}.${member.name.text}` : item;
    return condition && subject !== undefined ? { condition, outcome: true, subject } : [];
  });
}

/** Stands in a path for the `typeof` of the value itself. */
export const TYPEOF = "typeof";

/** The paths of the value's members on which the way to `at` was chosen: by a `switch`, or by a test of a copy. */
export function decidingPaths(operand: ts.Expression, at: ts.Node, checker: ts.TypeChecker): string[][] {
  const chooses = (read: ts.Expression): boolean => {
    const parent = holder(read);
    return ts.isSwitchStatement(parent) && encloses(parent.caseBlock, at);
  };
  const fromName = (name: ts.BindingName, path: string[]): string[][] => {
    if (ts.isObjectBindingPattern(name))
      return name.elements.flatMap((each) =>
        fromName(each.name, [...path, (each.propertyName ?? each.name).getText()]),
      );
    const uses = ts.isIdentifier(name) ? referencesTo(name, checker) : [];
    return uses.some(chooses) || (uses[0] && premisesOf(uses[0], at).length > 0) ? [path] : [];
  };
  const from = (read: ts.Expression, path: string[]): string[][] => {
    const [access, parent] = [accessOn(read), holder(read)];
    if (access) return from(access, [...path, keyOf(access) ?? ""]);
    if (ts.isTypeOfExpression(parent) && path.length === 0) return from(parent, [TYPEOF]);
    return ts.isVariableDeclaration(parent) ? fromName(parent.name, path) : chooses(read) ? [path] : [];
  };
  return occurrences(operand, { pos: unitOf(at).pos, end: at.pos })
    .flatMap((mention) => from(mention, []))
    .filter((path) => path.length > 0);
}

/** What a literal in the same function has put under this reference, as in `const mail: Mail = { to: [] }`. */
export function initialValue(reference: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  if (!isAccess(reference)) {
    const value = constantValue(reference, checker);
    return value && enclosingFunction(value) === enclosingFunction(reference) ? value : undefined;
  }
  const literal = initialValue(reference.expression, checker);
  const members =
    literal && ts.isObjectLiteralExpression(literal)
      ? literal.properties.filter(ts.isPropertyAssignment)
      : [];
  return members.find(({ name }) => name.getText() === keyOf(reference))?.initializer;
}
