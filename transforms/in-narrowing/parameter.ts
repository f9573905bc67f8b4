// An `any` parameter takes the union that its callers pass, or `unknown` where its function tests it for an object.
import { ts } from "ts-morph";
import { evidenceOn } from "../../src/guards/evidence/evidence.js";
import { isFoundObject } from "../../src/guards/uses/proven.js";
import type { Edit } from "../../src/model/edit.js";
import type { Needs, SignatureChange } from "../../src/model/fix.js";
import { typeName } from "../../src/guards/rewrite/names.js";
import type { Context, FunctionWithBody, OwnCheckSite } from "../../src/model/transform.js";
import { governedBy, occurrences } from "../../src/syntax/branches.js";
import { insert, replace } from "../../src/syntax/edits.js";
import { accessOn, callOn, keyOf } from "../../src/syntax/evaluation.js";
import {
  castAround,
  hasBody,
  hasModifier,
  isAnyKeyword,
  positionalParameters,
  positionOf,
  uncast,
} from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import {
  argumentsFor,
  nameOfFunction,
  overloadsOf,
  signatureChange,
  usesOf,
} from "../../src/types/callers.js";
import { isAny, isNullish, membersOf } from "../../src/types/kinds.js";
import { printType } from "../../src/types/print.js";
import { declarationOf, isReassigned } from "../../src/types/symbols.js";
import { answerAround } from "./answer.js";

export interface TypedParameter extends Needs {
  readonly members: readonly ts.Type[];
  readonly edit: Edit;
  readonly changes?: SignatureChange;
  /** Its members can be read only behind `in`. */
  readonly isUnknown?: true;
}

export function typeOfParameter(site: OwnCheckSite, context: Context): TypedParameter | undefined {
  const { checker } = context;
  const receiver = uncast(site.receiver);
  const parameter = ts.isIdentifier(receiver) ? declarationOf(receiver, checker) : undefined;
  if (
    !parameter ||
    !ts.isParameter(parameter) ||
    !ts.isIdentifier(parameter.name) ||
    !hasBody(parameter.parent)
  )
    return undefined;
  const owner = parameter.parent;
  if (parameter.dotDotDotToken || parameter.initializer || isReassigned(parameter.name, checker))
    return undefined;
  return typeFromCallers(parameter, owner, context) ?? typeFromTests(parameter, site, context);
}

/** `in` is worth its while on `unknown` only where the member is then read. An inferred result would turn `unknown` too. */
function typeFromTests(
  { type, parent: owner }: ts.ParameterDeclaration,
  { node, receiver, key }: OwnCheckSite,
  context: Context,
): TypedParameter | undefined {
  const operand = uncast(receiver);
  const answer = answerAround(node);
  const isRead = governedBy(answer.node, answer.outcome)
    .flatMap((range) => occurrences(operand, range))
    .flatMap((mention) => accessOn(castAround(mention) ?? mention) ?? [])
    .some((access) => keyOf(access) === key.text);
  if (!type || !isAnyKeyword(type) || !owner.type || !isRead) return undefined;
  if (!isFoundObject({ node: operand, cast: { operand } }, context)) return undefined;
  return {
    members: [context.checker.getNonPrimitiveType()],
    edit: replace(type, "unknown"),
    changes: signatureChange(owner),
    isUnknown: true,
  };
}

/** In a guard, behind overloads, or where all callers are known. */
function typeFromCallers(
  parameter: ts.ParameterDeclaration,
  owner: FunctionWithBody,
  context: Context,
): TypedParameter | undefined {
  const { checker } = context;
  const index = positionOf(parameter);
  const overloads = overloadsOf(owner, checker);
  const claim = owner.type && ts.isTypePredicateNode(owner.type) ? owner.type.type : undefined;
  const name = nameOfFunction(owner);
  const uses = name && (claim || isInternal(owner)) ? usesOf(name, context) : [];
  if (!claim && overloads.length === 0 && !uses.every((use) => passesNamedType(use, index, context)))
    return undefined;
  if (uses.some((use) => passesUntypedData(use, index, context))) return undefined;
  const passed =
    overloads.length > 0
      ? overloads
          .map((each) => positionalParameters(each)[index])
          .map((each) => each && checker.getTypeAtLocation(each))
      : argumentsFor(
          parameter,
          checker,
          uses.map((use) => callOn(use) ?? use),
        );
  const known = passed.filter((type) => type !== undefined);
  if (known.length === 0 || known.length < passed.length || known.some(isAny)) return undefined;

  const covers = (wide: ts.Type, narrow: ts.Type): boolean =>
    wide !== narrow && membersOf(narrow).every((member) => membersOf(wide).includes(member));
  const types = [...new Set(known)].filter((type) => !known.some((other) => covers(other, type)));
  const spelling = printType(types, owner.body, context);
  if (!spelling) return undefined;
  return {
    members: [...new Set(types.flatMap(membersOf))],
    edit: parameter.type
      ? replace(parameter.type, spelling.text)
      : insert(parameter, parameter.end, `: ${spelling.text}`),
    imports: spelling.imports,
    changes: overloads.length > 0 ? undefined : signatureChange(owner),
  };
}

/** Whether it can be called only by its name, and from its own file. */
function isInternal(owner: FunctionWithBody): boolean {
  if (hasModifier(owner, ts.SyntaxKind.PrivateKeyword)) return true;
  const isFree = ts.isFunctionDeclaration(owner) || ts.isVariableDeclaration(owner.parent);
  return isFree && ts.isExternalModule(owner.getSourceFile()) && !isExported(owner);
}

/** Whether this is a call whose argument has a type worth writing down. */
function passesNamedType(use: ts.Expression, index: number, { checker }: Context): boolean {
  const node = callOn(use);
  const operand = node?.arguments[index];
  if (!node || !operand || node.arguments.some(ts.isSpreadElement)) return false;
  return membersOf(checker.getTypeAtLocation(operand)).every(
    (member) => isNullish(member) || typeName(member, checker) !== undefined,
  );
}

/** Whether a primitive may stand behind the argument's type. */
function passesUntypedData(use: ts.Expression, index: number, context: Context): boolean {
  const node = callOn(use);
  const operand = node?.arguments[index];
  if (!node || !operand) return false;
  const source = context.checker.getTypeAtLocation(operand);
  return evidenceOn({ node, operand, source, claimed: source }, [], context).strays.has("primitive");
}
