// A test on a constant that holds a nested tag tells the value, and narrows nothing but that constant.
import { ts } from "ts-morph";
import type { Outcomes } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { occurrences, premisesOf } from "../../syntax/branches.js";
import { accessOn, followsAtOnce, isRepeatable, isTested, keyOf } from "../../syntax/evaluation.js";
import { holder, isConst } from "../../syntax/nodes.js";
import { neighbour, unitOf } from "../../syntax/statements.js";
import { removalOf } from "../../types/constants.js";
import { isAny } from "../../types/kinds.js";
import { referencesTo } from "../../types/symbols.js";
import { readTest } from "../test/read.js";
import { not } from "../test/test.js";
import type { Cast } from "../value.js";
import { nameTest, narrowingBy } from "./premise.js";

/** `const side = order.spec.side`, or `const { side } = order.spec`. */
interface Copy {
  readonly declaration: ts.VariableDeclaration;
  readonly name: ts.Identifier;
  readonly path: readonly string[];
}

function copyFrom(read: ts.Expression, path: readonly string[]): Copy | undefined {
  const access = accessOn(read);
  const key = access && !access.questionDotToken ? keyOf(access) : undefined;
  if (access) return key === undefined ? undefined : copyFrom(access, [...path, key]);
  const declaration = holder(read);
  if (!ts.isVariableDeclaration(declaration) || !isConst(declaration) || declaration.type) return undefined;
  const { name: bound } = declaration;
  if (ts.isIdentifier(bound)) return { declaration, name: bound, path };
  const [only, other] = ts.isObjectBindingPattern(bound) ? bound.elements : [];
  if (!only || other || only.initializer || only.dotDotDotToken) return undefined;
  const { name, propertyName = name } = only;
  return ts.isIdentifier(name) && ts.isIdentifier(propertyName)
    ? { declaration, name, path: [...path, propertyName.text] }
    : undefined;
}

/** The guard reads the tag anew, so nothing may come between the copy and its test. */
export function* guardForCopiedTag(cast: Cast, context: Context): Outcomes {
  const { node, operand, claimed } = cast;
  const { checker } = context;
  if (isAny(claimed) || !isRepeatable(operand, checker)) return;
  for (const mention of occurrences(operand, { pos: unitOf(node).pos, end: node.pos })) {
    const copy = copyFrom(mention, []);
    const [via = [], key] = [copy?.path.slice(0, -1), copy?.path.at(-1)];
    if (!copy || key === undefined || via.length === 0) continue;
    const { declaration, name } = copy;
    const uses = referencesTo(name, checker);
    // A second test on the copy would stand beside the guard, in another style.
    const [tested, other] = uses.filter(isTested);
    const [premise] = tested && !other ? premisesOf(tested, node) : [];
    const [next, removal] = [neighbour(declaration.parent.parent, 1), removalOf(declaration)];
    if (!premise || !next || !removal || !followsAtOnce(next, premise.test, checker)) continue;
    const { test, outcome } = premise;
    const made = readTest(test, name.text, context);
    const known = made && (outcome ? made : not(made));
    if (known?.kind !== "equals") continue;
    const narrowing = narrowingBy(
      { kind: "tag", via, key, value: known.value, isFlag: false },
      cast,
      context,
    );
    for (const fix of narrowing ? nameTest(test, outcome, narrowing, cast, context) : [])
      yield uses.length > 1 ? fix : { ...fix, edits: [removal, ...fix.edits] };
  }
}
