// Requests for generated functions. They are local to their file, and no name has two bodies.
import { ts } from "ts-morph";
import type { FunctionRequest } from "../../model/fix.js";
import { groupBy, memo, memoByName, some } from "../../model/memo.js";
import type { Context, FunctionWithBody } from "../../model/transform.js";
import { runsDetached } from "../../syntax/detached.js";
import { hasBody, isConst, isFunctionValue } from "../../syntax/nodes.js";
import { indented, styleOf } from "../../syntax/style.js";
import { areConnected } from "../../types/modules.js";
import { isFreeName } from "../../types/symbols.js";
import type { Signature } from "./signature.js";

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

/** The text without what a formatter may change. */
function essence(code: string): string {
  return code.replaceAll("'", '"').replaceAll(/[\s;{}(),]/g, "");
}

const requested = memo<Context, (file: ts.SourceFile) => Map<string, string>>(() => memo(() => new Map()));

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
  if (runsDetached(at) || !ts.isExternalModule(file)) return undefined;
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
  if (!isFreeName(name, at, context.checker) || (earlier.get(name) ?? text) !== text) return undefined;
  earlier.set(name, text);
  return [{ file: file.fileName, name, text, usedAt: at.getStart() }];
}

/** For each guard's name, the files that give it each body. */
const bodiesOf = memoByName((name, context: Context) => {
  const guards = guardsByName(context).get(name) ?? [];
  const groups = groupBy(guards, ({ node }) => essence(node.body.getText()));
  return new Map(
    [...groups].map(([body, group]) => [body, new Set(group.map(({ node }) => node.getSourceFile()))]),
  );
});

const guardsByName = memo(({ sources }: Context) =>
  groupBy(sources.flatMap(guardsOf), ({ name }) => name.text),
);

/** Like `requestFunction`, unless a guard of that name makes another test somewhere in the project. */
export const requestGuard: typeof requestFunction = (name, signature, body, at, context) => {
  const file = at.getSourceFile();
  const [bodies, own] = [bodiesOf(name, context), essence(body)];
  const isNear = (other: ts.SourceFile): boolean => areConnected(other, file, context);
  if ([...bodies].some(([other, files]) => other !== own && some(files, isNear))) return undefined;
  const functions = requestFunction(name, signature, body, at, context);
  if (functions?.length) bodies.set(own, (bodies.get(own) ?? new Set<ts.SourceFile>()).add(file));
  return functions;
};
