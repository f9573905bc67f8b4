// The parameter and result types of a generated top-level function.
import { ts } from "ts-morph";
import type { ImportRequest } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { collect, isLexical } from "../../syntax/nodes.js";
import { has, involves, membersOf, typeArgumentsOf } from "../../types/kinds.js";
import { printType } from "../../types/print.js";
import { declarationOf } from "../../types/symbols.js";

export interface Signature {
  readonly typeParameters: string;
  readonly parameter: string;
  readonly result: string;
  readonly imports: readonly ImportRequest[];
}

/** The types that become type parameters of the function, each with the parameter it is modelled on. */
function variables(
  source: readonly ts.Type[],
  target: ts.Type,
  isGeneral: boolean,
  checker: ts.TypeChecker,
): Map<ts.Type, ts.Type> {
  const found = new Map<ts.Type, ts.Type>();
  const [union, other] = source;
  const given = (!other && union?.aliasTypeArguments) || [];
  const wanted = typeArgumentsOf(target, checker);
  const isNamed = target.aliasSymbol !== undefined || (target.getSymbol()?.name ?? "__").slice(0, 2) !== "__";
  // One guard for `Result<T>` serves `Result<string>` and `Result<number>`.
  if (
    isGeneral &&
    union?.aliasSymbol &&
    isNamed &&
    new Set(given).size === given.length &&
    wanted.every((each) => given.includes(each))
  ) {
    const declared = checker.getDeclaredTypeOfSymbol(union.aliasSymbol).aliasTypeArguments ?? [];
    for (const [index, argument] of given.entries()) found.set(argument, declared[index] ?? argument);
  }
  const note = (part: ts.Type): boolean => {
    if (has(part, ts.TypeFlags.TypeParameter) && !found.has(part)) found.set(part, part);
    return false;
  };
  if (found.size === 0) for (const type of [...source, target]) involves(type, note, checker);
  return found;
}

/** The annotation that the value was declared with, if it means this type at the top of its file as well. */
function writtenAs(type: ts.Type | undefined, value: ts.Node, checker: ts.TypeChecker): string | undefined {
  const declaration = ts.isExpression(value) ? declarationOf(value, checker) : undefined;
  const isTyped =
    declaration &&
    (ts.isParameter(declaration) ||
      ts.isVariableDeclaration(declaration) ||
      ts.isPropertySignature(declaration) ||
      ts.isPropertyDeclaration(declaration));
  const annotation = isTyped ? declaration.type : undefined;
  const file = value.getSourceFile();
  if (annotation?.getSourceFile() !== file || checker.getTypeFromTypeNode(annotation) !== type)
    return undefined;
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  const isLocal = (name: ts.Identifier): boolean =>
    checker.resolveName(name.text, name, meaning, false) !==
    checker.resolveName(name.text, file, meaning, false);
  const text = annotation.getText();
  const isPlain = text.length <= 80 && !/\n|\/[/*]|\b(any|this|typeof)\b/.test(text);
  return isPlain && !collect(annotation, ts.isIdentifier).filter(isLexical).some(isLocal) ? text : undefined;
}

/** `value` is what the function will be called with, or else just the file that will have it. */
export function signatureFor(
  source: readonly ts.Type[],
  target: ts.Type,
  value: ts.Node,
  context: Context,
  { isGeneral = true } = {},
): Signature | undefined {
  const { checker } = context;
  const file = value.getSourceFile();
  const models = variables(source, target, isGeneral, checker);
  const renamed = new Map([...models].map(([type, model]) => [type, checker.typeToString(model)]));
  const imports: ImportRequest[] = [];
  const print = (types: readonly ts.Type[]): string | undefined => {
    const spelling = printType(types, file, context, { renamed });
    imports.push(...(spelling?.imports ?? []));
    return spelling?.text;
  };
  const declared: string[] = [];
  for (const [type, model] of models) {
    const constraint = model.getConstraint();
    const bound = constraint && print([constraint]);
    if ((constraint && !bound) || renamed.get(type) === "this") return undefined;
    declared.push(`${renamed.get(type)}${bound ? ` extends ${bound}` : ""}`);
  }
  const widenSymbol = (type: ts.Type): ts.Type =>
    has(type, ts.TypeFlags.UniqueESSymbol) ? checker.getESSymbolType() : type;
  const parameter =
    (models.size === 0 && source.length === 1 && writtenAs(source[0], value, checker)) ||
    print(source) ||
    print(source.flatMap(membersOf).map(widenSymbol));
  const result = print([target]);
  const typeParameters = declared.length > 0 ? `<${declared.join(", ")}>` : "";
  return parameter && result ? { typeParameters, parameter, result, imports } : undefined;
}
