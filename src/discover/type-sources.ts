// For each name that a file declares, the names that its type may come from. It asks no checker, so it finds too many.
import { ts } from "ts-morph";

export type TypeSource = readonly [name: string, from: readonly string[]];

function namesIn(roots: readonly (ts.Node | undefined)[]): string[] {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) names.add(node.text);
    ts.forEachChild(node, visit);
  };
  for (const root of roots) if (root) visit(root);
  return [...names];
}

function givesValue(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return node.expression !== undefined;
  return ts.isYieldExpression(node) || (!ts.isFunctionLike(node) && !!ts.forEachChild(node, givesValue));
}

function partsOfMember(member: ts.Node, owner?: ts.ClassDeclaration): (ts.Node | undefined)[] {
  if (ts.isPropertyDeclaration(member) || ts.isParameter(member))
    return [member.type ?? member.initializer ?? owner?.members.find(ts.isConstructorDeclaration)];
  if (!ts.isFunctionDeclaration(member) && !ts.isMethodDeclaration(member) && !ts.isAccessor(member))
    return [];
  const { type, body, parameters, typeParameters = [] } = member;
  return [...typeParameters, ...parameters, type ?? (body && givesValue(body) ? body : undefined)];
}

/** A member leads to its class, whose type parameters and base it depends on. A class leads to none of its members. */
function sourcesOfClass(node: ts.ClassDeclaration): TypeSource[] {
  const name = node.name?.text ?? "default";
  const members = node.members.flatMap((member): (ts.ClassElement | ts.ParameterDeclaration)[] =>
    ts.isConstructorDeclaration(member) ? [...member.parameters] : [member],
  );
  return [
    [name, namesIn([...(node.typeParameters ?? []), ...(node.heritageClauses ?? [])])],
    ...members.flatMap((member) =>
      namesIn([member.name]).map((each): TypeSource => [
        each,
        [name, ...namesIn(partsOfMember(member, node))],
      ]),
    ),
  ];
}

export function typeSourcesIn(node: ts.Node): TypeSource[] {
  const declare = (name: ts.Node | undefined, from: readonly string[]): TypeSource[] =>
    (name ? namesIn([name]) : ["default"]).map((each) => [each, from]);
  if (ts.isClassDeclaration(node)) return sourcesOfClass(node);
  if (ts.isFunctionDeclaration(node)) {
    const isDefault = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
    return [
      ...declare(node.name, namesIn(partsOfMember(node))),
      ...(isDefault ? declare(undefined, namesIn([node.name])) : []),
    ];
  }
  if (ts.isVariableDeclaration(node)) return declare(node.name, namesIn([node.type ?? node.initializer]));
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    return declare(node.name, namesIn([node]));
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isImportEqualsDeclaration(node))
    return declare(node.name, namesIn([node]));
  if (ts.isExportAssignment(node)) return declare(undefined, namesIn([node.expression]));
  const found: TypeSource[] = [];
  if (!ts.isExpressionStatement(node))
    ts.forEachChild(node, (child) => void found.push(...typeSourcesIn(child)));
  return found;
}
