// A parameter that is taken apart at once, and whose type is written in place: `{ step }: { step: string }`.
import { ts } from "ts-morph";
import { unwrap } from "../../src/syntax/nodes.js";
import { isReassigned, referencesTo } from "../../src/types/symbols.js";

/** The type and the reads of one member, and what each argument gives for it. */
export function optionOf(
  { name, type }: ts.ParameterDeclaration,
  member: ts.PropertySignature,
  given: readonly ts.Expression[],
  checker: ts.TypeChecker,
): { annotation: ts.TypeNode; reads: ts.Expression[]; feeds: ts.Expression[] } | undefined {
  if (!ts.isObjectBindingPattern(name) || member.parent !== type || !member.type) return undefined;
  const key = member.name.getText();
  const [element, second] = name.elements.filter(
    (each) => each.dotDotDotToken || (each.propertyName ?? each.name).getText() === key,
  );
  if (!element || second || element.dotDotDotToken || element.initializer) return undefined;
  if (!ts.isIdentifier(element.name) || isReassigned(element.name, checker)) return undefined;
  const literals = given.map(unwrap);
  const reads = referencesTo(element.name, checker);
  if (reads.length === 0 || !literals.every(ts.isObjectLiteralExpression)) return undefined;
  const feeds = literals
    .flatMap(({ properties }) => [...properties])
    .flatMap((property) => {
      if (ts.isSpreadAssignment(property)) return property.expression;
      if (property.name.getText() !== key) return [];
      if (ts.isShorthandPropertyAssignment(property)) return property.name;
      return ts.isPropertyAssignment(property) ? property.initializer : [];
    });
  return { annotation: member.type, reads, feeds };
}
