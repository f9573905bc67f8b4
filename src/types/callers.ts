// The name under which a function is called, and its calls.
import { ts } from "ts-morph";
import type { SignatureChange } from "../model/fix.js";
import { memoWithin } from "../model/memo.js";
import type { Context, FunctionWithBody } from "../model/transform.js";
import { callOn, methodCall } from "../syntax/evaluation.js";
import {
  castAround,
  hasBody,
  hasModifier,
  holder,
  isFunctionValue,
  mentions,
  positionOf,
} from "../syntax/nodes.js";
import { isExported } from "../syntax/statements.js";
import { meaningOf } from "./meaning.js";
import { accessesOf, mentionsAnywhere } from "./members.js";
import { connectedTo, otherNamesOf } from "./modules.js";
import { derivesFrom, subtypesWith } from "./owners.js";
import { declaredType, referencesTo, symbolOf } from "./symbols.js";

export function nameOfFunction(node: ts.SignatureDeclaration): ts.Identifier | undefined {
  const parent = isFunctionValue(node) ? holder(node) : undefined;
  const isHeld =
    parent &&
    (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent));
  const name = isHeld ? parent.name : parent ? undefined : node.name;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** What a fix must declare when it changes this function's signature. */
export function signatureChange(node: ts.SignatureDeclaration): SignatureChange | undefined {
  const name = nameOfFunction(node)?.text;
  const exported = isExported(node) && !ts.findAncestor(node, isAnnotatedValue);
  return name !== undefined || exported ? { name: name ?? "default", exported } : undefined;
}

/** Users see the annotation, whatever the types within the value are. */
function isAnnotatedValue(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isSourceFile(node) || !(ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)))
    return false;
  return parent.initializer === node && parent.type !== undefined;
}

/** `a.name`, where `a` is no module or namespace. Seeing that takes no type, and the type of `a` may be dear. */
function isReadOffValue(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  const { parent } = name;
  const isNamespace = (node: ts.Expression): boolean => {
    const isNamed =
      ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isNamespace(node.expression));
    return isNamed && ((symbolOf(node, checker)?.flags ?? 0) & ts.SymbolFlags.ValueModule) !== 0;
  };
  return ts.isPropertyAccessExpression(parent) && parent.name === name && !isNamespace(parent.expression);
}

function isMemberName({ parent }: ts.Identifier): boolean {
  return !ts.isFunctionDeclaration(parent) && !ts.isVariableDeclaration(parent);
}

/** Every mention of a declaration in the project, outside imports and exports, with `a.name` taken whole. */
export const usesOf = memoWithin((name: ts.Identifier, context: Context): readonly ts.Expression[] => {
  const { checker } = context;
  const symbol = symbolOf(name, checker);
  const declarations = symbol?.declarations ?? [];
  const isMember = isMemberName(name);
  const home = name.getSourceFile();
  const spellings = (): string[] => [
    ...new Set([name.text, ...(isMember ? [] : otherNamesOf(symbol, context))]),
  ];
  return (
    isExported(name)
      ? spellings().flatMap((text) => connectedTo(home, mentionsAnywhere(text, context), context))
      : mentions(home, name.text)
  )
    .filter(({ parent }) => !ts.isImportOrExportSpecifier(parent) && !ts.isImportClause(parent))
    .filter((each) => isMember || !isReadOffValue(each, checker))
    .filter((each) => !declarations.some((declaration) => ts.getNameOfDeclaration(declaration) === each))
    .filter((each) =>
      (meaningOf(each, checker) ?? symbolOf(each, checker))?.declarations?.some((declaration) =>
        declarations.includes(declaration),
      ),
    )
    .map((each) =>
      ts.isPropertyAccessExpression(each.parent) && each.parent.name === each ? each.parent : each,
    );
});

/** A method or a function that is named more often than this is not followed out of its file. */
export const MAX_MENTIONS = 24;
export const MAX_CALLS = 100;

/** `export default function () {}` goes by the names that its importers give it. */
function usesOfDefault(owner: ts.SignatureDeclaration, context: Context): ts.Identifier[] {
  const { checker } = context;
  const statement = isFunctionValue(owner) ? holder(owner) : owner;
  const isDefault = ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
  const module = isDefault ? checker.getSymbolAtLocation(owner.getSourceFile()) : undefined;
  const symbol = module && checker.tryGetMemberInModuleExports("default", module);
  return [...new Set(otherNamesOf(symbol, context))]
    .flatMap((text) => mentionsAnywhere(text, context))
    .filter((each) => !ts.isImportClause(each.parent) && symbolOf(each, checker) === symbol);
}

/** A function that is put into an object, as in `{ clone }`, or taken out of a module that is loaded late. */
function usesAsMember(name: ts.Identifier, context: Context): ts.Expression[] {
  const isListed = usesOf(name, context).some(({ parent }) => ts.isShorthandPropertyAssignment(parent));
  const isUnpacked = ({ parent }: ts.Identifier): boolean =>
    ts.isBindingElement(parent) && /\b(import|require)\(/.test(parent.parent.parent.getText());
  const unpacked = isExported(name) ? mentionsAnywhere(name.text, context).filter(isUnpacked) : [];
  return [
    ...(isListed ? accessesOf(name.text, context) : []),
    ...unpacked.flatMap((each) => referencesTo(each, context.checker)),
  ];
}

/** The calls of a function, and the other places that name it. A method is known by its name alone. */
export const allCallsOf = memoWithin(
  (owner: ts.SignatureDeclaration, context: Context): readonly ts.Expression[] => {
    const name = nameOfFunction(owner);
    const uses = !name
      ? usesOfDefault(owner, context)
      : isMemberName(name)
        ? accessesOf(name.text, context)
        : [...usesOf(name, context), ...usesAsMember(name, context)];
    return uses.map((use) => callOn(castAround(use) ?? use) ?? use);
  },
);

/** The calls that are worth following for evidence. What must hold of every call needs `allCallsOf`. */
export const callsOf = memoWithin(
  (owner: ts.SignatureDeclaration, context: Context): readonly ts.Expression[] => {
    const name = nameOfFunction(owner);
    const all = allCallsOf(owner, context);
    const isMany = name && all.length > (isMemberName(name) ? MAX_MENTIONS : MAX_CALLS);
    return isMany ? all.filter((call) => call.getSourceFile() === name.getSourceFile()) : all;
  },
);

/** The type of what each call, or each use as a callback, passes for this parameter, where that can be seen. */
export function argumentsFor(
  parameter: ts.ParameterDeclaration,
  checker: ts.TypeChecker,
  calls: readonly ts.Expression[],
): (ts.Type | undefined)[] {
  const index = positionOf(parameter);
  return calls.map((use) => {
    const argument = ts.isCallOrNewExpression(use) ? use.arguments?.[index] : undefined;
    if (argument) return declaredType(argument, checker);
    const search = methodCall(holder(use));
    if (index > 0 || !search || !/^(filter|find|findLast|some|every|map|forEach)$/.test(search.method))
      return ts.isCallOrNewExpression(use) ? undefined : untypedIn(use, index, checker);
    const list = checker.getTypeAtLocation(search.object);
    return list.flags & ts.TypeFlags.Any ? list : list.getNumberIndexType();
  });
}

/** The `any` that a function will be given, where it is stored as one that takes that. */
function untypedIn(use: ts.Expression, index: number, checker: ts.TypeChecker): ts.Type | undefined {
  const [slot] = checker.getContextualType(use)?.getNonNullableType().getCallSignatures() ?? [];
  const parameter = slot?.parameters[index];
  const type = parameter && checker.getTypeOfSymbol(parameter);
  return type && type.flags & ts.TypeFlags.Any ? type : undefined;
}

/** The signatures that callers see in place of this implementation's. */
export function overloadsOf(node: FunctionWithBody, checker: ts.TypeChecker): ts.SignatureDeclaration[] {
  const name = nameOfFunction(node);
  const declarations = (name && symbolOf(name, checker)?.declarations) ?? [];
  return declarations.filter(ts.isFunctionLike).filter((each) => each.kind === node.kind && !hasBody(each));
}

export function isOverloadedOrOverridden(node: FunctionWithBody, context: Context): boolean {
  const name = nameOfFunction(node);
  if (overloadsOf(node, context.checker).length > 0) return true;
  if (!name || !ts.isClassLike(node.parent)) return false;
  // An override that returns `any` or `boolean` may compile against a new type, whatever it really gives.
  const base = context.checker.getTypeAtLocation(node.parent);
  return [
    ...subtypesWith(name.text, base, context, {
      isWanted: (owner) => ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner),
    }),
  ].some((type) => type !== base && derivesFrom(type, base.getSymbol()));
}
