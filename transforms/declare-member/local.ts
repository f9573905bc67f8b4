// An object that a function makes, and then adds to through casts, gets those members in its variable's type.
import { ts } from "ts-morph";
import type { Fix } from "../../src/model/fix.js";
import { groupBy } from "../../src/model/memo.js";
import type { CastSite, Context } from "../../src/model/transform.js";
import { dropCast, dropCastInPlace, insert } from "../../src/syntax/edits.js";
import { accessOn, isWritten, keyOf } from "../../src/syntax/evaluation.js";
import {
  castAround,
  enclosingFunction,
  holder,
  isConst,
  isWholeCast,
  uncast,
} from "../../src/syntax/nodes.js";
import { isIdentifierName } from "../../src/syntax/style.js";
import type { Constant } from "../../src/types/constants.js";
import { feedsInference } from "../../src/types/flow.js";
import { isAny, mayHave, typeArgumentsOf } from "../../src/types/kinds.js";
import { isUntyped } from "../../src/types/landings.js";
import { writesTo } from "../../src/types/members.js";
import type { Spelling } from "../../src/types/names.js";
import { declarationOf, referencesTo } from "../../src/types/symbols.js";
import { mayStandFor, unspelledWrites } from "../../src/types/unspelled.js";
import type { Use } from "./member.js";
import { spellTypes } from "./spell.js";
import { writtenTypes } from "./writes.js";

/** More members than this deserve an interface, which is for a person to name. */
const MAX_MEMBERS = 3;

function isPlainLocal(node: ts.Node | undefined): node is Constant {
  if (!node || !ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) return false;
  return isConst(node) && !node.type && enclosingFunction(node) !== undefined;
}

/** The first cast that concerns the variable proposes for all of them. */
export function declareLocal({ node, operand }: CastSite, context: Context): Fix | undefined {
  const { checker } = context;
  const variable = ts.isIdentifier(operand) ? declarationOf(operand, checker) : holder(node);
  if (!isPlainLocal(variable) || !variable.initializer) return undefined;
  const made = uncast(variable.initializer);
  const isBag = ts.isObjectLiteralExpression(made) && made.properties.length === 0;
  if (!isBag && !ts.isNewExpression(made)) return undefined;
  const references = referencesTo(variable.name, checker);
  const casts = references.flatMap((each) => castAround(each) ?? []);
  const opening = isWholeCast(variable.initializer) ? [variable.initializer] : [];
  const all = [...opening, ...casts];
  if (all[0] !== node || !all.every(({ type }) => isAny(checker.getTypeFromTypeNode(type)))) return undefined;
  const uses = (opening.length > 0 ? references : casts).flatMap((each): Use[] => {
    const access = accessOn(each);
    return access ? [{ cast: castAround(uncast(each)) ?? node, access }] : [];
  });
  // What takes its type from the variable would show the new members, or lose the `any` that its users rely on.
  const values = references.map((each) => castAround(each) ?? each);
  if (values.some((each) => feedsInference(accessOn(each) ?? each, checker))) return undefined;
  if (isBag && !values.every((each) => accessOn(each) ?? takesAnyRecord(each, checker))) return undefined;
  if (!uses.some(({ access }) => isWritten(access))) return undefined;
  const type = ts.isNewExpression(made)
    ? withMembers(variable, made, uses, context)
    : bagAt(variable, checker);
  return (
    type && {
      kind: "fix",
      grade: "types-only",
      why: "The function makes this object and fills it, so its variable can say what it holds.",
      edits: [
        insert(variable, variable.name.end, `: ${type.text}`),
        ...opening.flatMap(dropCastInPlace),
        ...casts.flatMap(dropCast),
      ],
      imports: type.imports,
      narrows: variable.name.text,
    }
  );
}

/** A record also passes for a type whose members are optional, where nothing would check its values. */
function takesAnyRecord(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const place = ts.isSpreadAssignment(value.parent) ? undefined : checker.getContextualType(value);
  return place !== undefined && isUntyped(place.getStringIndexType() ?? place);
}

function bagAt(variable: ts.Node, checker: ts.TypeChecker): Spelling | undefined {
  const isShadowed = checker.resolveName("Record", variable, ts.SymbolFlags.Type, true) !== undefined;
  return isShadowed ? undefined : { text: "Record<string, unknown>", imports: [] };
}

function withMembers(
  variable: Constant,
  made: ts.NewExpression,
  uses: readonly Use[],
  context: Context,
): Spelling | undefined {
  const { checker } = context;
  const own = checker.getTypeAtLocation(made);
  const isNamed = ts.isIdentifier(made.expression) && own.getSymbol()?.name === made.expression.text;
  const groups = [...groupBy(uses, ({ access }) => keyOf(access) ?? "")].filter(
    ([key]) => !mayHave(own, key, checker),
  );
  if (
    !isNamed ||
    typeArgumentsOf(own, checker).length > 0 ||
    groups.length === 0 ||
    groups.length > MAX_MEMBERS
  )
    return undefined;
  const isOwner = (target: ts.Expression): boolean => declarationOf(target, checker) === variable;
  const members = groups.flatMap(([key, group]): Spelling[] => {
    if (!isIdentifierName(key) || !group.some(({ access }) => isWritten(access))) return [];
    const unspelled = unspelledWrites(key, isOwner, context);
    const elsewhere = writesTo(key, context).filter(
      ({ expression }) => !isOwner(uncast(expression)) && mayStandFor(expression, isOwner, context),
    );
    const types =
      unspelled && writtenTypes({ uses: group, otherWrites: [...unspelled, ...elsewhere] }, context);
    const type = types && spellTypes(types, group, made, context);
    // A shape within a shape deserves a name.
    if (type?.optional.includes("{")) return [];
    return [{ text: `${key}?: ${type?.optional ?? "unknown"}`, imports: type?.imports ?? [] }];
  });
  if (members.length < groups.length) return undefined;
  return {
    text: `${made.expression.getText()} & { ${members.map(({ text }) => text).join("; ")} }`,
    imports: members.flatMap(({ imports }) => imports),
  };
}
