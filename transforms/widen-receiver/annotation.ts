// Writes the wider type, unless the narrow one says something that a reader would miss.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { accessOn } from "../../src/syntax/evaluation.js";
import { commentsIn } from "../../src/syntax/lines.js";
import { collect, isCast, isFunctionValue, uncast } from "../../src/syntax/nodes.js";
import { isExported, statementOf } from "../../src/syntax/statements.js";
import { nameOfFunction } from "../../src/types/callers.js";
import {
  has,
  involves,
  isAlwaysTruthy,
  isCallable,
  isGeneric,
  isNullish,
  isObjectType,
  membersOf,
  primitiveName,
} from "../../src/types/kinds.js";
import type { Spelling } from "../../src/types/names.js";
import { printType, withNullishLast } from "../../src/types/print.js";
import { isFromLibrary } from "../../src/types/symbols.js";
import { erasesDomainType } from "./domain.js";
import type { Receiver } from "./receiver.js";
import { isReadonlyList, isUnknown } from "./uses.js";

const MAX_PARTS = 3;
const DEMANDS = /\b(must|never|always|only|required|non-?null)\b|@(param|type)\s*\{/i;

/** `source` is the operand's whole type, whose name may say it all. */
export function widerAnnotation(
  receiver: Receiver,
  added: readonly ts.Type[],
  source: ts.Type,
  context: Context,
): Spelling | undefined {
  const { checker } = context;
  const { annotation } = receiver;
  if (isDeliberate(receiver, added, context) || isDescribed(receiver, added, context)) return undefined;
  if (erasesDomainType(annotation, added, context)) return undefined;
  if (added.some(isUnknown)) return { text: "unknown", imports: [] };
  // An interface is no `Record<string, unknown>` only for want of an index signature. Its name would be too narrow.
  const isRecord = /^(Record<string, unknown>|\{ ?\[\w+: string\]: unknown;? ?\})$/.test(
    annotation.getText(),
  );
  if (isRecord && added.every(isObjectType) && !receiver.reads.some(accessOn))
    return { text: "object", imports: [] };
  const item = ts.isArrayTypeNode(annotation)
    ? checker.getTypeFromTypeNode(annotation.elementType)
    : undefined;
  const isViewed = (type: ts.Type): boolean =>
    item !== undefined &&
    isReadonlyList(type) &&
    checker.isTypeAssignableTo(type.getNumberIndexType() ?? type, item);
  if (added.every(isViewed)) return { text: `readonly ${annotation.getText()}`, imports: [] };
  const isNamed =
    (source.aliasSymbol !== undefined || has(source, ts.TypeFlags.EnumLike)) &&
    membersOf(source).every((type) => !isNullish(type) || added.includes(type));
  const types = isNamed ? [source] : added;
  const spelling = printType(types, annotation, context);
  if (!spelling || spelling.text.includes("{")) return undefined;
  // In `Chunk | Batch`, a chunk that happens to fit `Batch` is still no batch.
  const isSibling = (member: ts.Type): boolean => !isNamed && membersOf(source).includes(member);
  const isCovered = (part: ts.TypeNode): boolean =>
    membersOf(checker.getTypeFromTypeNode(part)).every(
      (member) =>
        !isSibling(member) &&
        types.some((type) =>
          isNullish(member) ? membersOf(type).includes(member) : checker.isTypeAssignableTo(member, type),
        ),
    );
  const kept = (ts.isUnionTypeNode(annotation) ? [...annotation.types] : [annotation]).filter(
    (part) => !isCovered(part) && !isNeverGiven(part, receiver, source, checker),
  );
  // Two kinds of list side by side are a patch, where a person would have written one.
  const isList = (type: ts.Type): boolean => checker.isArrayType(type);
  if (added.some(isList) && kept.some((part) => isList(checker.getTypeFromTypeNode(part)))) return undefined;
  const fresh =
    spelling.text.includes("(") || spelling.text.includes("<") ? [spelling.text] : spelling.text.split(" | ");
  const parts = withNullishLast([...kept.map((part) => part.getText()), ...fresh]);
  const isLong = fresh.length > MAX_PARTS || parts.some((part) => part.includes("\n"));
  return isLong ? undefined : { text: parts.join(" | "), imports: spelling.imports };
}

/** Whether only casts feed the declaration, and none from a value that has this part of its type. */
function isNeverGiven(
  part: ts.TypeNode,
  { declaration, feeds }: Receiver,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const type = checker.getTypeFromTypeNode(part);
  return (
    !isExported(declaration) &&
    !isNullish(type) &&
    feeds.length > 0 &&
    feeds.every((feed) => isCast(feed) && checker.getTypeAtLocation(uncast(feed)) === source) &&
    !membersOf(source).some((member) => isNullish(member) || checker.isTypeAssignableTo(member, type))
  );
}

/** Some types are there to check the callers, however little the body needs. */
function isDeliberate(
  { annotation, declaration, feeds, reads }: Receiver,
  added: readonly ts.Type[],
  { checker }: Context,
): boolean {
  const declared = checker.getTypeFromTypeNode(annotation);
  const members = membersOf(declared);
  // It is there to fail the build once a case is missing.
  if (has(declared, ts.TypeFlags.Never)) return true;
  // A callback's parameters, and a call's type arguments, are inferred from the annotation.
  if (members.some(isCallable) || involves(declared, isGeneric, checker)) return true;
  // The check is for users without types. The others should go on hearing of it from their compiler.
  if (isExported(declaration) && reads.some((read) => isEnforced(read, checker))) return true;
  if (added.every(isNullish)) return false;
  if (added.some((type) => isMistaken(type, declared, checker))) return true;
  if (members.some((type) => type.isIntersection() && primitiveName(type) !== undefined)) return true;
  if (members.some((type) => checker.isTupleType(type)) && added.some((type) => checker.isArrayType(type)))
    return true;
  // Anything can be printed, so `unknown` would pass, and free the callers that the type still checks.
  return added.some(isUnknown) && members.some(primitiveName) && !(feeds.length > 0 && feeds.every(isCast));
}

/** Whether this read is part of a test of the value itself, on which the code throws. */
function isEnforced(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const statement = accessOn(read) ? undefined : statementOf(read);
  if (statement && ts.isIfStatement(statement)) {
    const { thenStatement: branch } = statement;
    return (ts.isBlock(branch) ? branch.statements : [branch]).some(ts.isThrowStatement);
  }
  const call = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const signature = call && ts.isCallExpression(call) ? checker.getResolvedSignature(call) : undefined;
  const claim = signature && checker.getTypePredicateOfSignature(signature);
  return claim?.kind === ts.TypePredicateKind.AssertsIdentifier;
}

/** Whether the cast stands for a likely fault, or for another platform's types, which a wider type would hide. */
function isMistaken(added: ts.Type, declared: ts.Type, checker: ts.TypeChecker): boolean {
  const isPromise = (type: ts.Type): boolean => type.getProperty("then") !== undefined;
  const members = membersOf(declared.getNonNullableType());
  if (isPromise(added)) return !members.some(isPromise);
  // `"false"` is as true as `true`.
  if (members.every((type) => has(type, ts.TypeFlags.BooleanLike))) return isAlwaysTruthy(added, checker);
  // A flag is no address or amount, though it prints like one.
  if (has(added, ts.TypeFlags.BooleanLike))
    return members.every((type) => /^(string|number)$/.test(primitiveName(type) ?? ""));
  return added.getSymbol()?.name === "Timeout" && members.some((type) => primitiveName(type) === "number");
}

/** Whether a comment, or a name such as `drawCircle`, promises the narrow type. */
function isDescribed(
  { annotation, declaration }: Receiver,
  added: readonly ts.Type[],
  { checker, program }: Context,
): boolean {
  const owner = ts.isParameter(declaration) ? declaration.parent : undefined;
  const subject = owner ?? declaration;
  const isHeld = isFunctionValue(subject) || ts.isVariableDeclaration(subject);
  const commented = isHeld
    ? ts.findAncestor(subject, (at) => ts.isStatement(at) || ts.isClassElement(at))
    : subject;
  const { text } = declaration.getSourceFile();
  const above = (ts.getLeadingCommentRanges(text, commented?.pos ?? subject.pos) ?? []).at(-1);
  const comment = [
    above && !/copyright|license/i.test(text.slice(above.pos, above.end))
      ? text.slice(above.pos, above.end)
      : "",
    ...commentsIn(declaration.getFullText()),
  ].join(" ");
  if (DEMANDS.test(comment)) return true;
  if (added.every(isNullish)) return false;
  const words = new Set(comment.match(/[\w$]+/g));
  if (
    annotation
      .getText()
      .match(/[\w$]+/g)
      ?.some((word) => words.has(word))
  )
    return true;
  const names = `${declaration.name.getText()} ${(owner && nameOfFunction(owner)?.text) ?? ""}`;
  const gained = added.filter((type) => !isNullish(type)).map((type) => type.getSymbol()?.name ?? "");
  // `ellipse` promises a `BoardEllipseElement`, whose last word fits its siblings too.
  const isHinted = (type: string): boolean =>
    wordsOf(type)
      .slice(0, -1)
      .some((word) => wordsOf(names).includes(word) && !gained.every((each) => wordsOf(each).includes(word)));
  // `error` or `event` is what anyone calls such a value.
  const isNamed = (name: ts.Identifier): boolean =>
    names.toLowerCase().includes(name.text.toLowerCase()) &&
    !gained.some((each) => each.includes(name.text)) &&
    !isFromLibrary(checker.getSymbolAtLocation(name), program);
  return collect(annotation, ts.isIdentifier).some((name) => isHinted(name.text) || isNamed(name));
}

function wordsOf(names: string): string[] {
  return (names.match(/[A-Z]?[a-z]{2,}/g) ?? []).map((word) => word.toLowerCase());
}
