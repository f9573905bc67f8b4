// A collection that is only searched gets the type of what is sought in it.
import { ts } from "ts-morph";
import type { Fix } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { insert } from "../../syntax/edits.js";
import { methodCall } from "../../syntax/evaluation.js";
import { typeArgumentsOf } from "../../types/kinds.js";
import { isOnlySearched } from "../../types/collections.js";
import type { Spelling } from "../../types/names.js";
import { printType } from "../../types/print.js";
import { declarationOf, isGlobal } from "../../types/symbols.js";

/** A type that takes both the elements and what is sought. */
function printWider(element: ts.Type, source: ts.Type, at: ts.Node, context: Context): Spelling | undefined {
  const { checker } = context;
  return printType(
    [checker.isTypeAssignableTo(element, source) ? source : checker.getUnknownType()],
    at,
    context,
  );
}

/** `Object.values` makes a new list, which may as well have the type of what is sought in it. */
export function widenValues(list: ts.Expression, source: ts.Type, context: Context): Fix | undefined {
  const { checker } = context;
  const values = methodCall(list);
  const element = checker.getTypeAtLocation(list).getNumberIndexType();
  if (values?.method !== "values" || !isGlobal(values.object, "Object", checker)) return undefined;
  if (!element || values.call.typeArguments) return undefined;
  const wide = printWider(element, source, list, context);
  return (
    wide && {
      kind: "fix",
      grade: "types-only",
      why: "The list is only searched, so it can take any value that is searched for.",
      edits: [insert(list, values.call.expression.end, `<${wide.text}>`)],
      imports: wide.imports,
    }
  );
}

/** A private set that is only ever asked `has` can be declared with the wider type of the questions. */
export function widenSet(set: ts.Expression, source: ts.Type, context: Context): Fix | undefined {
  const { checker } = context;
  const declaration = ts.isIdentifier(set) ? declarationOf(set, checker) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  const type = checker.getTypeAtLocation(set);
  const [element] = type.getSymbol()?.name === "Set" ? typeArgumentsOf(type, checker) : [];
  if (
    !element ||
    declaration.getSourceFile() !== set.getSourceFile() ||
    !isOnlySearched(declaration, checker)
  )
    return undefined;
  const wide = printWider(element, source, declaration, context);
  if (!wide) return undefined;
  return {
    kind: "fix",
    grade: "types-only",
    why: "The set is only searched, so it can take any value that is searched for.",
    edits: [insert(declaration, declaration.name.end, `: ReadonlySet<${wide.text}>`)],
    imports: wide.imports,
    changes: { name: declaration.name.getText(), exported: false },
  };
}
