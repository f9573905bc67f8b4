// Mends the declaration that a cast exists to feed, where it asks for more than its uses need.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import { mergeNeeds, type SignatureChange } from "../../src/model/fix.js";
import type { Context, Transform } from "../../src/model/transform.js";
import { asShorthand, dropCastTidily, replace } from "../../src/syntax/edits.js";
import { enclosingFunction, holds, isFresh, isWholeCast, uncast } from "../../src/syntax/nodes.js";
import { isExported, unitOf } from "../../src/syntax/statements.js";
import { nameOfFunction } from "../../src/types/callers.js";
import { aliasOf, clearCast, constantOf } from "../../src/types/constants.js";
import {
  has,
  involvesAny,
  isGeneric,
  isNullish,
  isOptional,
  isUndefined,
  membersOf,
  propertyOf,
} from "../../src/types/kinds.js";
import { isOutsideData } from "../../src/types/outside.js";
import { referencesTo } from "../../src/types/symbols.js";
import { widerAnnotation } from "./annotation.js";
import { erasesPrimitive } from "./domain.js";
import { heldBackBy } from "./held-back.js";
import { listAccepts } from "./list.js";
import { isField, parameterBehind, type Receiver, receiverOf } from "./receiver.js";
import { widenTable } from "./table.js";
import { allAccept, type Inquiry, patternAccepts } from "./uses.js";

/** More declarations than this are a redesign, which is for a person to make. */
const MAX_CHAIN = 4;

/** The declarations to widen, each with the types that it gains. */
type Chain = Map<Receiver, readonly ts.Type[]>;

export const widenReceiver: Transform = {
  name: "widen-receiver",
  summary: "Widens a parameter, variable or private field that asks for more than its uses need.",
  example: {
    before: "const log = (cause: Error) => console.warn(cause);\nlog(caught as Error);",
    after: "const log = (cause: unknown) => console.warn(cause);\nlog(caught);",
  },
  heldBackBy,
  *plan(site, context) {
    const { checker } = context;
    // Tests pass wrong values on purpose, and a literal is mended where it is written.
    if (site.kind !== "cast" || context.isTestFile(site.file) || isLiteral(site.operand, context)) return;
    const table = widenTable(site, context);
    if (table) yield table;
    const handler = parameterBehind(site.node, context);
    const source = handler?.given ?? checker.getTypeAtLocation(site.operand);
    if (!isTelling(source, checker) || membersOf(source).some(isGeneric)) return;
    if (source.isUnion() && isComparedWithLiteral(site.operand)) return;
    const chain: Chain = new Map();
    const own = followCast(chain, site.node, handler?.receiver, membersOf(source), context);
    if (!own) return;
    if ([...chain].some(([each, added]) => erasesPrimitive(each, added, site.operand, checker))) return;
    const changes = changeOf([...chain.keys()]);
    const annotations = [...chain].flatMap(([receiver, added]) => {
      const spelling = widerAnnotation(receiver, added, source, context);
      if (!spelling) return [];
      const isLoose =
        ts.isArrayTypeNode(receiver.annotation.parent) && /^readonly | [|&] /.test(spelling.text);
      return {
        ...spelling,
        edit: replace(receiver.annotation, isLoose ? `(${spelling.text})` : spelling.text),
      };
    });
    if (!changes || annotations.length < chain.size) return;
    const casts = new Set([
      site.node,
      ...(handler?.casts ?? []),
      ...[...chain].flatMap(([each, added]) => castsFreed(each, added, context)),
    ]);
    const separate = [...casts].filter(
      (cast) => cast === site.node || ![...casts].some((other) => other !== cast && overlap(cast, other)),
    );
    yield {
      kind: "fix",
      grade: separate.some(asShorthand) || aliasOf(site.node, checker) ? "equivalent" : "types-only",
      why: "The declaration asked for more than its uses need, and now takes the value as it is.",
      edits: [
        ...annotations.map(({ edit }) => edit),
        ...separate.flatMap((cast) => (cast === site.node ? own : dropCastTidily(cast))),
      ],
      imports: mergeNeeds(...annotations).imports,
      changes,
    };
  },
};

/** Under a condition that compares the value with a literal, the cast is true and the narrow type is meant. */
function isComparedWithLiteral(operand: ts.Expression): boolean {
  const compares = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) &&
    ts.isStringLiteral(node.right) &&
    node.left.getText() === operand.getText();
  return !!ts.findAncestor(operand, (at) => ts.isIfStatement(at) && holds(at.expression, compares));
}

/** Adds the receivers that the cast feeds, at once or through its constant. Gives the edits that take the cast away. */
function followCast(
  chain: Chain,
  cast: ts.AssertionExpression,
  known: Receiver | undefined,
  types: readonly ts.Type[],
  context: Context,
): Edit[] | undefined {
  const { checker } = context;
  const constant = known ? undefined : constantOf(cast);
  if (!constant)
    return extend(chain, known ?? receiverOf(cast, context), types, context)
      ? dropCastTidily(cast)
      : undefined;
  const isTaken =
    !isExported(constant) &&
    allAccept(referencesTo(constant.name, checker), types, inquiryFor(chain, context));
  return isTaken && chain.size > 0 ? clearCast(cast, checker) : undefined;
}

/** `null` and `undefined` are no literals to mend: they say that the value may be missing. */
function isLiteral(operand: ts.Expression, { strictNullChecks }: Context): boolean {
  return isFresh(operand) && !(strictNullChecks && /^(null|undefined)$/.test(operand.getText()));
}

function overlap(a: ts.Node, b: ts.Node): boolean {
  return a.getSourceFile() === b.getSourceFile() && a.pos < b.end && b.pos < a.end;
}

/** `any` and `never` fit everywhere, so the compiler's consent would mean nothing. */
function isTelling(type: ts.Type, checker: ts.TypeChecker): boolean {
  return !involvesAny(type, checker) && !has(type, ts.TypeFlags.Never);
}

/** Adds this receiver, and those that it passes the value on to. */
function extend(
  chain: Chain,
  receiver: Receiver | undefined,
  types: readonly ts.Type[],
  context: Context,
): boolean {
  const { checker } = context;
  if (!receiver) return false;
  const known = chain.get(receiver);
  const added = types.filter((type) => !takes(receiver, type, checker));
  if (known) return added.every((type) => known.includes(type));
  if (added.length === 0 || chain.size === MAX_CHAIN) return false;
  if (receiver.reads.some((read) => /@ts-(ignore|expect-error)/.test(unitOf(read).getFullText())))
    return false;
  if (added.every(isNullish) && promisesValue(receiver)) return false;
  if (!context.strictNullChecks && added.some((type) => mayLackMember(type, receiver, checker))) return false;
  chain.set(receiver, added);
  const { name } = receiver.declaration;
  if (receiver.part === "whole" && ts.isObjectBindingPattern(name))
    return patternAccepts(name, checker.getTypeFromTypeNode(receiver.annotation), added, checker);
  const inquiry = inquiryFor(chain, context);
  return receiver.part === "item"
    ? receiver.reads.every((read) => listAccepts(read, added, inquiry))
    : allAccept(receiver.reads, added, inquiry) && !wouldSeemMissing(receiver, added);
}

function inquiryFor(chain: Chain, context: Context): Inquiry {
  return {
    checker: context.checker,
    passOn: (next, misfits) => extend(chain, receiverOf(next, context), misfits, context),
  };
}

/** Without `strictNullChecks`, the compiler lets the body rely on a member that has become optional. */
function mayLackMember(type: ts.Type, { annotation }: Receiver, checker: ts.TypeChecker): boolean {
  const own = checker.getTypeFromTypeNode(annotation);
  return type.getProperties().some((each) => {
    const required = isOptional(each) && propertyOf(own, each.name, checker);
    return required && !isOptional(required);
  });
}

/** A `!` says that there is a value, and a constructor's parameter asks its callers for one. */
function promisesValue({ declaration }: Receiver): boolean {
  return ts.isParameter(declaration) ? isField(declaration) : declaration.exclamationToken !== undefined;
}

/** The compiler sees no write in a closure, and would take the variable to hold its first `undefined` for good. */
function wouldSeemMissing({ declaration, feeds, reads }: Receiver, added: readonly ts.Type[]): boolean {
  if (!ts.isVariableDeclaration(declaration) || !added.every(isNullish)) return false;
  const isAtHome = (node: ts.Node): boolean => enclosingFunction(node) === enclosingFunction(declaration);
  const isBlank = (feed: ts.Expression): boolean => /^(null|undefined)$/.test(uncast(feed).getText());
  const own = feeds.filter(isAtHome);
  return own.length > 0 && own.every(isBlank) && reads.some(isAtHome);
}

function takes({ annotation }: Receiver, type: ts.Type, checker: ts.TypeChecker): boolean {
  const { parent } = annotation;
  const mayBeLeftOut = ts.isParameter(parent)
    ? checker.isOptionalParameter(parent)
    : (ts.isPropertyDeclaration(parent) || ts.isPropertySignature(parent)) &&
      parent.questionToken !== undefined;
  return (
    (mayBeLeftOut && isUndefined(type)) ||
    checker.isTypeAssignableTo(type, checker.getTypeFromTypeNode(annotation))
  );
}

/** The casts that fed the narrow type, and whose operands fit the wide one. */
function castsFreed(
  receiver: Receiver,
  added: readonly ts.Type[],
  context: Context,
): ts.AssertionExpression[] {
  const { checker } = context;
  const fits = (type: ts.Type): boolean =>
    takes(receiver, type, checker) || added.some((wide) => checker.isTypeAssignableTo(type, wide));
  return receiver.feeds.filter(isWholeCast).filter((cast) => {
    const operand = uncast(cast);
    if (
      context.isTestFile(cast.getSourceFile()) ||
      isLiteral(operand, context) ||
      isOutsideData(operand, checker)
    )
      return false;
    const type = checker.getTypeAtLocation(operand);
    return isTelling(type, checker) && membersOf(type).every(fits);
  });
}

/** A fix names one declaration. A wider parameter breaks no caller, so a field or variable has first claim. */
function changeOf(receivers: readonly Receiver[]): SignatureChange | undefined {
  const declarations = receivers.map(({ declaration }) => declaration);
  const [store, second] = declarations.filter((each) => !ts.isParameter(each) || isField(each));
  const exported = declarations.find((each) => isExported(each));
  const named = store ?? exported ?? declarations[0];
  if (!named || second) return undefined;
  const owner = ts.isParameter(named) && !store ? named.parent : undefined;
  const name =
    owner && (ts.isConstructorDeclaration(owner) ? owner.parent.name : (nameOfFunction(owner) ?? owner.name));
  return { name: (name ?? named.name).getText(), exported: exported !== undefined };
}
