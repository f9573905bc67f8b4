// Arithmetic on a missing value gives `NaN`. Where the code provides for that, it works, and must go on working.
import { ts } from "ts-morph";
import type { Context } from "../model/transform.js";
import { occurrences } from "../syntax/branches.js";
import {
  accessOn,
  callOn,
  followsAtOnce,
  isTested,
  isWritten,
  keyOf,
  lastName,
  methodCall,
  textWithoutCasts,
} from "../syntax/evaluation.js";
import {
  enclosingFunction,
  hasBody,
  holder,
  isAssignment,
  isBinary,
  isFunctionValue,
  wrapped,
} from "../syntax/nodes.js";
import { statementOf } from "../syntax/statements.js";
import { nameOfFunction, usesOf } from "./callers.js";
import { carrierOf } from "./flow.js";
import { has, membersOf } from "./kinds.js";
import { mentionsAnywhere } from "./members.js";
import { connectedTo } from "./modules.js";
import { declarationOf, referencesTo } from "./symbols.js";

const K = ts.SyntaxKind;
const OPERATORS = [
  K.MinusToken,
  K.AsteriskToken,
  K.SlashToken,
  K.PercentToken,
  K.AsteriskAsteriskToken,
  K.MinusEqualsToken,
  K.AsteriskEqualsToken,
  K.SlashEqualsToken,
  K.PercentEqualsToken,
];

export function isArithmetic(
  node: ts.Node,
  checker: ts.TypeChecker,
): node is ts.BinaryExpression | ts.CallExpression | ts.PrefixUnaryExpression {
  // `imul` and `clz32` take a missing value for 0.
  if (ts.isCallExpression(node)) return /^Math\.(?!imul|clz32)\w+$/.test(node.expression.getText());
  if (ts.isPrefixUnaryExpression(node)) return node.operator === K.MinusToken;
  if (!ts.isBinaryExpression(node)) return false;
  if (isBinary(node, ...OPERATORS)) return true;
  // Joining `undefined` to a string is ugly, but it works.
  const isNumeric = (): boolean =>
    membersOf(checker.getTypeAtLocation(node)).every((each) => has(each, ts.TypeFlags.NumberLike));
  return isBinary(node, K.PlusToken, K.PlusEqualsToken) && isNumeric();
}

/** How many functions or members away from the arithmetic a `NaN` is followed. */
const REACH = 2;

/** Whether the result is tested, compared, defaulted, filtered or passed over: here, or one or two steps on. */
export function isNanHandled(result: ts.Expression, context: Context): boolean {
  const seen = new Set<ts.Node>();
  const follow = (node: ts.Expression, steps: number): boolean => {
    if (seen.has(node) || steps > REACH) return false;
    seen.add(node);
    if (
      isTested(node) ||
      isSifted(node) ||
      isSortOrder(node) ||
      isRendered(node) ||
      isStyled(node) ||
      isWrittenOut(node) ||
      isInTable(node, context.checker) ||
      isSpare(node, context.checker)
    )
      return true;
    if (steps > 0 && isOneBranch(node)) return true;
    const { near, far } = destinations(node, context);
    return near.some((each) => follow(each, steps)) || far.some((each) => follow(each, steps + 1));
  };
  return follow(result, 0);
}

/** Used as an index, a delay or a sort order, or in a list that is then searched. All of them take `NaN` in their stride. */
function isSifted(node: ts.Expression): boolean {
  const parent = holder(node);
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === wrapped(node);
  if (ts.isBinaryExpression(parent)) return /^([|&^]|<<|>>>?)=?$/.test(parent.operatorToken.getText());
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === K.TildeToken;
  const search = /^(filter|find\w*|some|every|includes|sort|toSorted|slice|splice|substring|repeat)$/;
  const access = accessOn(node);
  if (ts.isCallExpression(parent) && /^set(Timeout|Interval)$/.test(lastName(parent.expression) ?? ""))
    return true;
  return search.test(methodCall(access ? holder(access) : parent)?.method ?? "");
}

/** `(a, b) => a.age - b.age`, which a library may sort by. */
function isSortOrder(node: ts.Expression): boolean {
  const names = enclosingFunction(node)?.parameters.map(({ name }) => name.getText()) ?? [];
  if (!ts.isBinaryExpression(node) || !isBinary(node, K.MinusToken) || names.length !== 2) return false;
  const [first = "", second = ""] = [node.left, node.right].map((side) =>
    side.getText().replaceAll(/[\w$]+/g, (word) => (names.includes(word) ? "#" : word)),
  );
  return first === second && first.includes("#");
}

/** An element may never be shown, and a component may allow for any prop. A throw would take the whole page. */
function isRendered(node: ts.Expression): boolean {
  return ts.isJsxExpression(holder(node));
}

/** A browser passes over `NaNpx`, and the handler goes on. */
function isStyled(node: ts.Expression): boolean {
  const parent = holder(node);
  const isJoined = ts.isBinaryExpression(parent) && parent.left === wrapped(node);
  const next = ts.isTemplateSpan(parent) ? parent.literal : isJoined ? parent.right : undefined;
  const text = next && (ts.isTemplateLiteralToken(next) || ts.isStringLiteral(next)) ? next.text : "";
  return /^(px|deg|r?em|v[hw])\b/.test(text);
}

/** A log line with `NaN` in it stops nothing, and in JSON it becomes `null`. */
function isWrittenOut(node: ts.Expression): boolean {
  const call = carrierOf(node).parent;
  return (
    ts.isCallExpression(call) &&
    /(^console|\b_?log(ger)?)\.\w+$|^JSON\.stringify$/.test(textWithoutCasts(call.expression))
  );
}

function isOneBranch(node: ts.Expression): boolean {
  return ts.isConditionalExpression(holder(node));
}

/** An entry of a literal from which the code picks by a key, and so passes over all the others. */
function isInTable(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(node);
  const table = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  if (!ts.isObjectLiteralExpression(table) && !ts.isArrayLiteralExpression(table)) return false;
  const name = holder(table);
  const uses =
    ts.isVariableDeclaration(name) && ts.isIdentifier(name.name) ? referencesTo(name.name, checker) : [table];
  return uses.map(accessOn).some((access) => access && keyOf(access) === undefined);
}

/** A constant that is worked out ahead of need, and on some paths never read. */
function isSpare(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(node);
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name) || !enclosingFunction(parent))
    return false;
  const [first] = referencesTo(parent.name, checker);
  const statement = statementOf(parent);
  return !first || !statement || !followsAtOnce(statement, first, checker);
}

/** The `count` of `const [count, setCount] = useState(0)`. */
function stateSetBy(setter: ts.Expression, checker: ts.TypeChecker): ts.BindingName | undefined {
  const element = ts.isIdentifier(setter) ? declarationOf(setter, checker) : undefined;
  const [state, second] = element && ts.isArrayBindingPattern(element.parent) ? element.parent.elements : [];
  return state && second === element && ts.isBindingElement(state) ? state.name : undefined;
}

/** The expressions that the value goes on to: in the same function, and beyond it. */
function destinations(node: ts.Expression, context: Context): Record<"near" | "far", ts.Expression[]> {
  const { checker } = context;
  const stored = ts.isBinaryExpression(node) && isAssignment(node) ? node.left : undefined;
  const parent = holder(node);
  const near: ts.Expression[] = [];
  const far: ts.Expression[] = [];
  const readsOf = (key: string): ts.Expression[] =>
    connectedTo(node, mentionsAnywhere(key, context), context).flatMap((name) => {
      if (ts.isBindingElement(name.parent)) return bound(name.parent.name);
      return ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
    });
  const bound = (name: ts.BindingName | undefined): ts.Expression[] => {
    if (!name || ts.isIdentifier(name)) return name ? referencesTo(name, checker) : [];
    return name.elements.flatMap((each) => (ts.isBindingElement(each) ? bound(each.name) : []));
  };
  const store = (place: ts.Expression): void => {
    const home = ts.isIdentifier(place) ? declarationOf(place, checker) : undefined;
    if (ts.isElementAccessExpression(place)) store(place.expression);
    else if (ts.isPropertyAccessExpression(place)) far.push(...readsOf(place.name.text));
    else if (home && (ts.isVariableDeclaration(home) || ts.isParameter(home) || ts.isBindingElement(home)))
      near.push(...bound(home.name).filter((each) => !isWritten(each)));
    else near.push(...occurrences(place, node.getSourceFile()));
  };
  const receive = (parameter: ts.ParameterDeclaration | undefined, into: ts.Expression[]): void => {
    into.push(...bound(parameter?.name));
    if (parameter && ts.isParameterPropertyDeclaration(parameter, parameter.parent))
      far.push(...readsOf(parameter.name.text));
  };

  if (stored) store(stored);
  if (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) near.push(...bound(parent.name));
  else if (ts.isParameter(parent)) receive(parent, near);
  else if (ts.isPropertyDeclaration(parent)) far.push(...readsOf(parent.name.getText()));
  else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
    near.push(...bound(parent.initializer.declarations[0]?.name));
  else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    far.push(...readsOf(parent.name.getText()));
    // A style goes into an element whole.
    if (node.getSourceFile().languageVariant === ts.LanguageVariant.JSX) near.push(parent.parent);
  } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent)) {
    const owner = enclosingFunction(node);
    const name = owner && nameOfFunction(owner);
    // A method may be called through an interface, where only its name shows.
    const isMember = name && (ts.isClassElement(name.parent) || ts.isObjectLiteralElement(name.parent));
    if (name)
      far.push(...(isMember ? readsOf(name.text) : usesOf(name, context)).map((use) => callOn(use) ?? use));
    else if (owner && isFunctionValue(owner)) near.push(owner);
  } else if (ts.isCallOrNewExpression(parent) && parent.expression !== wrapped(node)) {
    const callee = checker.getResolvedSignature(parent)?.declaration;
    const index = parent.arguments?.indexOf(wrapped(node)) ?? -1;
    if (callee && hasBody(callee)) receive(callee.parameters[index], far);
    far.push(...bound(stateSetBy(parent.expression, checker)).map((use) => callOn(use) ?? use));
    const pushed = methodCall(parent);
    if (pushed && /^(push|unshift|add|set)$/.test(pushed.method)) store(pushed.object);
    near.push(parent);
  } else if (ts.isCallExpression(parent)) {
    // The items of a list go to the callback of its method.
    const callbacks = parent.arguments.filter(isFunctionValue);
    near.push(
      parent,
      ...callbacks.flatMap(({ parameters }) => parameters.flatMap(({ name }) => bound(name))),
    );
  } else if (ts.isTemplateSpan(parent)) near.push(parent.parent);
  else if (ts.isExpression(parent)) near.push(parent);
  return { near, far };
}
