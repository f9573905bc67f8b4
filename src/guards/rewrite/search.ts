// `LIST.includes(x as T)` casts only because the search asks for the very type that it is meant to establish.
import { ts } from "ts-morph";
import type { Fix, Outcomes } from "../../model/fix.js";
import type { CastSite, Context } from "../../model/transform.js";
import { governedBy } from "../../syntax/branches.js";
import { dropCast, insert, replaceExpression } from "../../syntax/edits.js";
import { isRepeatable, lastName, methodCall } from "../../syntax/evaluation.js";
import { collect, holder, isConst, isLexical, wrapped } from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { isExported } from "../../syntax/statements.js";
import { arrowHead, styleOf } from "../../syntax/style.js";
import { isAny, isArrayLike, isSame, literalValue, typeArgumentsOf } from "../../types/kinds.js";
import { itemName } from "../../types/locals.js";
import { printType } from "../../types/print.js";
import { constantValue, declarationOf, isGlobal, referencesTo, symbolOf } from "../../types/symbols.js";
import { castsIn, freedCasts, freeing } from "../../types/freed.js";
import { requestGuard } from "./function.js";
import { pascalCase } from "./names.js";

export function* searchWithoutCast(site: CastSite, context: Context): Outcomes {
  const { node, operand } = site;
  const { checker } = context;
  const search = methodCall(holder(node));
  if (search?.call.arguments.length !== 1 || search.call.arguments[0] !== wrapped(node)) return;
  const { call, object, method } = search;
  const source = checker.getTypeAtLocation(operand);
  const collection = checker.getTypeAtLocation(object);
  if (isAny(source)) return;
  if (method === "has") return yield* widenSet(site, object, source, context);
  const element = isArrayLike(collection, checker) ? collection.getNumberIndexType() : undefined;
  if (!element || method !== "includes" || !isRepeatable(operand, checker)) return;
  yield* guardFromList(site, call, object, element, itemName(call.expression, call, checker), context);
}

/** Whether the list is sure to hold every value of its element type, so that a miss rules the type out. */
function isComplete(list: ts.Expression, checker: ts.TypeChecker): boolean {
  const values = methodCall(list);
  if (values?.method === "values" && isGlobal(values.object, "Object", checker)) {
    const [argument] = values.call.arguments;
    const symbol = argument && symbolOf(argument, checker);
    return symbol !== undefined && (symbol.flags & ts.SymbolFlags.Enum) !== 0;
  }
  const type = checker.getTypeAtLocation(list);
  const isFrozen =
    checker.isTupleType(type) && !type.getProperty("push") && constantValue(list, checker) !== undefined;
  return (
    isFrozen && typeArgumentsOf(type, checker).every((each) => literalValue(each, checker) !== undefined)
  );
}

function* guardFromList(
  { node, operand, file }: CastSite,
  call: ts.CallExpression,
  list: ts.Expression,
  element: ts.Type,
  item: string,
  context: Context,
): Outcomes {
  const { checker } = context;
  const freed = freedCasts(governedBy(call, true), operand, [element], checker);
  const written = [node, ...freed]
    .map(({ type }) => type)
    .find(
      (type) => ts.isTypeReferenceNode(type) && isSame(checker.getTypeFromTypeNode(type), element, checker),
    );
  const isTopLevel = (root: ts.Node): boolean =>
    collect(root, ts.isIdentifier)
      .filter(isLexical)
      .every(({ text }) => {
        const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
        return (
          checker.resolveName(text, root, meaning, false) === checker.resolveName(text, file, meaning, false)
        );
      });
  const source = checker.getTypeAtLocation(operand);
  const parameter = printType([source], file, context);
  if (
    freed.length === 0 ||
    !written ||
    !parameter ||
    !isComplete(list, checker) ||
    !isTopLevel(list) ||
    !isTopLevel(written)
  )
    return;
  const name = `is${pascalCase(written.getText().split(".").at(-1) ?? "")}`;
  const body = `return ${list.getText()}.some(${arrowHead(item, styleOf(file))} ${item} === value)${styleOf(file).semicolon}\n`;
  const signature = {
    typeParameters: "",
    parameter: parameter.text,
    result: `value is ${written.getText()}`,
  };
  const functions = item === "value" ? undefined : requestGuard(name, signature, body, node, context);
  if (!functions) return;
  const edits = replaceExpression(call, {
    text: `${name}(${operand.getText()})`,
    precedence: Precedence.member,
  });
  const why = "The list holds every value of the type, so the search is a guard.";
  const needs = { functions, imports: parameter.imports };
  const fix: Fix = { kind: "fix", grade: "equivalent", why, edits, narrows: lastName(operand), ...needs };
  yield* freeing(fix, castsIn(governedBy(call, true), operand), checker);
}

/** A private set that is only ever asked `has` can be declared with the wider type of the questions. */
function* widenSet({ node }: CastSite, set: ts.Expression, source: ts.Type, context: Context): Outcomes {
  const { checker } = context;
  const declaration = ts.isIdentifier(set) ? declarationOf(set, checker) : undefined;
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    !ts.isIdentifier(declaration.name) ||
    declaration.type
  )
    return;
  const type = checker.getTypeAtLocation(set);
  const [element] = type.getSymbol()?.name === "Set" ? typeArgumentsOf(type, checker) : [];
  if (
    !element ||
    !isConst(declaration) ||
    isExported(declaration) ||
    declaration.getSourceFile() !== node.getSourceFile()
  )
    return;
  if (
    !referencesTo(declaration.name, checker).every((use) => methodCall(use.parent.parent)?.method === "has")
  )
    return;
  const wide = printType(
    [checker.isTypeAssignableTo(element, source) ? source : checker.getUnknownType()],
    declaration,
    context,
  );
  if (!wide) return;
  yield {
    kind: "fix",
    grade: "types-only",
    why: "The set is only searched, so it can take any value that is searched for.",
    edits: [insert(declaration, declaration.name.end, `: ReadonlySet<${wide.text}>`), ...dropCast(node)],
    imports: wide.imports,
  };
}
