// A class that is given one `any`, holds it and hands it back becomes generic in it.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { isWritten } from "../../src/syntax/evaluation.js";
import { encloses, hasBody, hasModifier, holder } from "../../src/syntax/nodes.js";
import { itemsStored } from "../../src/syntax/stores.js";
import { usesOf } from "../../src/types/callers.js";
import { declarationOf } from "../../src/types/symbols.js";
import { type Hole, NOTHING, partsOf, type Term } from "./term.js";

type Field = ts.PropertyDeclaration | ts.ParameterDeclaration;

/** The field of the owner's class that `this.name` reads. */
export function fieldAt(
  node: ts.Expression,
  { owner, checker }: { readonly owner: FunctionWithBody; readonly checker: ts.TypeChecker },
): Field | undefined {
  if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return undefined;
  const field = declarationOf(node, checker);
  if (
    !field ||
    !(ts.isPropertyDeclaration(field) || ts.isParameter(field)) ||
    hasModifier(field, ts.SyntaxKind.StaticKeyword)
  )
    return undefined;
  return ts.findAncestor(field, ts.isClassLike) === owner.parent ? field : undefined;
}

export function fieldOf(hole: Hole, owner: FunctionWithBody): Field | undefined {
  const field = ts.findAncestor(
    hole,
    (at) => ts.isPropertyDeclaration(at) || (ts.isParameter(at) && ts.isConstructorDeclaration(at.parent)),
  );
  return field && !encloses(owner, field) && (ts.isPropertyDeclaration(field) || ts.isParameter(field))
    ? field
    : undefined;
}

/** The values that the class stores in the field, or in the list or map that the field is. */
function storedValues(use: ts.Expression): readonly ts.Expression[] | undefined {
  const parent = holder(use);
  if (!isWritten(use)) return itemsStored(use);
  return ts.isBinaryExpression(parent) ? [parent.right] : undefined;
}

/** The holes of the parameters that feed the field. Nothing, if an `any` from elsewhere does too, or none does. */
export function feedersOf(
  field: Field,
  context: Context,
  trace: (value: ts.Expression, owner: FunctionWithBody) => Term | undefined,
): Hole[] | undefined {
  const holes = new Set<Hole>();
  const owner = ts.findAncestor(field, ts.isClassLike);
  if (!owner || !ts.isIdentifier(field.name)) return undefined;
  for (const use of usesOf(field.name, context).filter(ts.isPropertyAccessExpression)) {
    const values = storedValues(use);
    const method = ts.findAncestor(use, (at) => at.parent === owner);
    if (!values) return undefined;
    for (const value of values) {
      const isEmpty = /^(\[\]|null|undefined|\{\})$/.test(value.getText());
      const term = isEmpty ? NOTHING : method && hasBody(method) ? trace(value, method) : undefined;
      if (!term) return undefined;
      for (const part of partsOf(term)) if (part.kind === "hole") holes.add(part.hole);
    }
  }
  return holes.size > 0 || ts.isParameter(field) ? [...holes] : undefined;
}
