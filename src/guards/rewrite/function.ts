// Generated functions and their signatures. They are local to their file, and no name has two bodies.
import { ts } from "ts-morph";
import type { FunctionRequest, ImportRequest } from "../../model/fix.js";
import { groupBy, memo, memoWithin, some } from "../../model/memo.js";
import type { Context, FunctionWithBody } from "../../model/transform.js";
import { collect, hasBody, isConst, isFunctionValue, isLexical } from "../../syntax/nodes.js";
import { indented, styleOf } from "../../syntax/style.js";
import { runsDetached } from "../../types/detached.js";
import { has, involves, membersOf, resolveAlias, typeArgumentsOf } from "../../types/kinds.js";
import { areConnected } from "../../types/modules.js";
import { printType } from "../../types/print.js";
import { declarationOf, isFreeName } from "../../types/symbols.js";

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

export interface DeclaredGuard {
  readonly name: ts.Identifier;
  readonly node: FunctionWithBody;
  readonly claim: ts.TypeNode;
}

function guardsIn(statements: readonly ts.Statement[]): DeclaredGuard[] {
  const guard = (name: ts.Node | undefined, node: ts.Node | undefined): DeclaredGuard[] => {
    if (!name || !node || !ts.isIdentifier(name) || !hasBody(node) || node.parameters.length !== 1) return [];
    const { type } = node;
    return type && ts.isTypePredicateNode(type) && type.type && !type.assertsModifier
      ? [{ name, node, claim: type.type }]
      : [];
  };
  return statements.flatMap((statement) => {
    if (ts.isFunctionDeclaration(statement)) return guard(statement.name, statement);
    if (ts.isModuleDeclaration(statement) && statement.body && ts.isModuleBlock(statement.body))
      return guardsIn(statement.body.statements);
    const variables = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.filter(isConst)
      : [];
    return variables.flatMap(({ name, initializer }) =>
      initializer && isFunctionValue(initializer) ? guard(name, initializer) : [],
    );
  });
}

export const guardsOf = memo((file: ts.SourceFile) => guardsIn(file.statements));

const UNION = /[\w$.[\]]+(\s*\|\s*[\w$.[\]]+)+/g;

/** The text without what a formatter may change, and whatever the order of a union's members. */
function essence(code: string): string {
  const sorted = code.replaceAll(UNION, (union) =>
    union
      .split(/\s*\|\s*/)
      .toSorted()
      .join("|"),
  );
  return sorted.replaceAll(/['`]/g, '"').replaceAll(/[\s;{}(),]/g, "");
}

const requested = memo<Context, (file: ts.SourceFile) => Map<string, string>>(() => memo(() => new Map()));

/** Whether the file has a guard of this name, or has asked for one. */
export function isWrittenIn(file: ts.SourceFile, name: string, context: Context): boolean {
  return requested(context)(file).has(name) || guardsOf(file).some((guard) => guard.name.text === name);
}

/**
 * Asks for `function name(value: parameter): result { body }`, where `body` is whole lines without
 * indentation. Gives no request if the file has that function already, and nothing if the name is taken
 * or the code at `at` could not reach it.
 */
export function requestFunction(
  name: string,
  signature: Omit<Signature, "imports">,
  body: string,
  at: ts.Node,
  context: Context,
): FunctionRequest[] | undefined {
  const file = at.getSourceFile();
  // In a script it would be a global, and could take the place of another script's.
  if (runsDetached(at, context) || !ts.isExternalModule(file)) return undefined;
  const { indent, width } = styleOf(file);
  const parameter = `value: ${signature.parameter}`;
  const head = (list: string): string =>
    `function ${name}${signature.typeParameters}(${list}): ${signature.result} {`;
  const oneLine = head(parameter);
  const text = `${oneLine.length <= width ? oneLine : head(`\n${indent}${parameter},\n`)}\n${indented(body, styleOf(file))}}\n`;

  const declared = context.checker.resolveName(name, at, ts.SymbolFlags.Value, true)?.valueDeclaration;
  if (declared)
    return declared.getSourceFile() === file && essence(declared.getText()) === essence(text)
      ? []
      : undefined;
  const earlier = requested(context)(file);
  const first = earlier.get(name) ?? text;
  if (!isFreeName(name, at, context.checker) || essence(first) !== essence(text)) return undefined;
  earlier.set(name, first);
  return [{ file: file.fileName, name, text: first, usedAt: at.getStart() }];
}

/** For each guard's name, the files that give it each body. */
const bodiesOf = memoWithin((name: string, context: Context) => {
  const guards = guardsByName(context).get(name) ?? [];
  const groups = groupBy(guards, ({ node }) => essence(node.body.getText()));
  return new Map(
    [...groups].map(([body, group]) => [body, new Set(group.map(({ node }) => node.getSourceFile()))]),
  );
});

const guardsByName = memo(({ sources }: Context) =>
  groupBy(sources.flatMap(guardsOf), ({ name }) => name.text),
);

/** The first of these names that the project has given to a guard. */
export function findGuardNamed(names: readonly string[], at: ts.Node, context: Context): string | undefined {
  const isNear = ({ node }: DeclaredGuard): boolean =>
    areConnected(node.getSourceFile(), at.getSourceFile(), context);
  return names.find((name) => guardsByName(context).get(name)?.some(isNear));
}

/** Whether the package that declares the claimed type has a function of this name beside it, as in `ts.isBlock`. */
function isShipped(name: string, result: string, at: ts.Node, checker: ts.TypeChecker): boolean {
  const [root = "", ...path] = /^value is ([\w$.]+)/.exec(result)?.[1]?.split(".") ?? [];
  const claimed = path.reduce(
    (outer, key) => outer && checker.tryGetMemberInModuleExports(key, resolveAlias(outer, checker)),
    checker.resolveName(root, at, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace, false),
  );
  const home = claimed && resolveAlias(claimed, checker).declarations?.[0]?.parent;
  if (!home?.getSourceFile().isDeclarationFile || !(ts.isModuleBlock(home) || ts.isSourceFile(home)))
    return false;
  return home.statements.some((each) => ts.isFunctionDeclaration(each) && each.name?.text === name);
}

/** Like `requestFunction`, unless the type's package has such a guard, or the project one that makes another test. */
export const requestGuard: typeof requestFunction = (name, signature, body, at, context) => {
  const file = at.getSourceFile();
  const [bodies, own] = [bodiesOf(name, context), essence(body)];
  const isNear = (other: ts.SourceFile): boolean => areConnected(other, file, context);
  if ([...bodies].some(([other, files]) => other !== own && some(files, isNear))) return undefined;
  if (isShipped(name, signature.result, at, context.checker)) return undefined;
  const functions = requestFunction(name, signature, body, at, context);
  if (functions?.length) bodies.set(own, (bodies.get(own) ?? new Set<ts.SourceFile>()).add(file));
  return functions;
};
