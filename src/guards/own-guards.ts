// Finds a guard that the project has already, and that makes the same test as a new one would.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import type { Context, FunctionWithBody } from "../model/transform.js";
import { hasBody, isConst, isFunctionValue, soleResult } from "../syntax/nodes.js";
import { involves, isGeneric, isNullish } from "../types/kinds.js";
import { importsOf, moduleOf } from "../types/modules.js";
import { isReadyAt, nameOf, type Spelling } from "../types/names.js";
import { symbolOf } from "../types/symbols.js";
import type { Narrowing } from "./narrowing.js";
import { readTest } from "./read-test.js";
import { atomsOf, isNullishAtom, type Test, testId } from "./test.js";
import { verdictOf } from "./verdict.js";

interface DeclaredGuard {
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

const guardsOf = memo((file: ts.SourceFile) => guardsIn(file.statements));

/** The parts of a test that decide between objects, as opposed to ruling out `null` and primitives. */
function decidingIds(test: Test): string {
  const deciding = atomsOf(test).filter((atom) => !isNullishAtom(atom) && atom.kind !== "typeof");
  return deciding
    .map((atom) => testId(atom))
    .toSorted()
    .join();
}

function makesSameTest({ node, claim }: DeclaredGuard, narrowing: Narrowing, context: Context): boolean {
  const { checker } = context;
  const [parameter] = node.parameters;
  const body = soleResult(node);
  const claimed = checker.getTypeFromTypeNode(claim);
  const fits = (type: ts.Type, wanted: ts.Type): boolean =>
    checker.isTypeAssignableTo(type, wanted) ||
    (node.typeParameters !== undefined && involves(wanted, isGeneric, checker));
  const { kept, test: wanted, isDowncast, place } = narrowing;
  if (!parameter || !body || !kept.every((type) => fits(type, claimed))) return false;
  const dropped = narrowing.dropped.filter((type) => !isNullish(type));
  const accepted = checker.getTypeAtLocation(parameter);
  const test = readTest(body, parameter.name.getText(), context);
  if (!test || !dropped.every((type) => fits(type, accepted))) return false;
  if (!kept.every((type) => verdictOf(test, type, context) === "yes")) return false;
  if (!isDowncast && !dropped.every((type) => verdictOf(test, type, context) === "no")) return false;
  if (decidingIds(test) === decidingIds(wanted)) return true;
  // One other tag or key decides as well, unless the code asks for a key of its own.
  const asksForKey = atomsOf(wanted).some((atom) => atom.kind === "key" && atom.key === place.keyInUse);
  return !isDowncast && !asksForKey && !decidingIds(test).includes(",");
}

export function findOwnGuard(narrowing: Narrowing): Spelling | undefined {
  const { at, context } = narrowing.place;
  const { checker } = context;
  const file = at.getSourceFile();
  const { target } = narrowing;
  const declarations = [
    ...((target?.aliasSymbol ?? target?.getSymbol())?.declarations ?? []),
    ...importsOf(file).flatMap((each) => moduleOf(each, checker)?.declarations ?? []),
  ];
  for (const home of new Set([file, ...declarations.map((each) => each.getSourceFile())]))
    for (const guard of guardsOf(home)) {
      const isCaller = home === file && guard.node.pos <= at.pos && at.end <= guard.node.end;
      const symbol =
        !isCaller && makesSameTest(guard, narrowing, context) ? symbolOf(guard.name, checker) : undefined;
      const name =
        symbol && isReadyAt(symbol, at, context) ? nameOf(symbol, "value", at, context) : undefined;
      if (name) return name;
    }
  return undefined;
}
