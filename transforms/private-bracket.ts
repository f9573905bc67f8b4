// The compiler lets brackets reach a private or protected member, and checks its name and type.
import { ts } from "ts-morph";
import type { Edit } from "../src/model/edit.js";
import { type Fix, left, type Outcomes, type Refusal } from "../src/model/fix.js";
import type { CastSite, Context, Transform } from "../src/model/transform.js";
import { isSuppressionComment } from "../src/syntax/directives.js";
import { edit, indentOf, replace, standsAlone } from "../src/syntax/edits.js";
import { accessOn, isWritten } from "../src/syntax/evaluation.js";
import { commentsIn } from "../src/syntax/lines.js";
import { holder, isConst, wrapped } from "../src/syntax/nodes.js";
import { quoted, styleOf } from "../src/syntax/style.js";
import { aliasOf, clearCast } from "../src/types/constants.js";
import { involvesAny, isHidden, propertyOf, propertyType } from "../src/types/kinds.js";

export const privateBracket: Transform = {
  name: "private-bracket",
  summary: "Reaches a private or protected member with brackets, which keep its type, in place of a cast.",
  example: { before: "(kettle as any).celsius", after: 'kettle["celsius"]' },
  *plan(site, context) {
    const { checker } = context;
    if (site.kind !== "cast") return;
    const source = checker.getTypeAtLocation(site.operand);
    const pattern = patternOf(site, source, checker);
    if (pattern) return yield* splitPattern(site, pattern, context);
    const alias = aliasOf(site.node, checker);
    const paths = (alias?.references ?? [site.node]).map((view) => stepsFrom(view, source, checker));
    const firsts = paths.flatMap(([first]) => first ?? []);
    if (firsts.length < paths.length || !firsts.some(isOutOfReach)) return;
    const removal = clearCast(site.node, checker);
    if (!removal || !firsts.every((first) => isClaimKept(site, first, checker))) return;
    const hidden = paths.flat().filter(isOutOfReach);
    if (hidden.some(({ access, member }) => isWritten(access) && isReadonly(member))) return;
    const refusal = refusalOf(hidden, site, context);
    if (refusal) return yield refusal;
    const brackets = hidden.map(({ access }) => {
      const key = quoted(access.name.text, styleOf(site.file));
      const span = { start: access.expression.end, end: access.end };
      return edit(access, span, `${access.questionDotToken ? "?." : ""}[${key}]`);
    });
    yield fixWith([...removal, ...brackets]);
  },
};

function fixWith(edits: readonly Edit[]): Fix {
  const why = "Brackets reach the same member, and the compiler checks its type.";
  return { kind: "fix", grade: "equivalent", why, edits };
}

function refusalOf(
  hidden: readonly Read[],
  site: CastSite,
  { checker, toolSettings }: Context,
): Refusal | undefined {
  // A declaration file leaves out the types of private members, and brackets would hide that `any`.
  if (hidden.some(({ type }) => isUntyped(type, checker)))
    return left("hidden-member", "The member's type is or holds `any`.");
  const { dotRule, manglesIn } = toolSettings(site.file);
  // A minifier renames `a.key` and leaves `a["key"]`.
  if (manglesIn) return left("hidden-member", `Properties are mangled, by ${manglesIn}.`);
  // The setting itself is often in a build tool's package or a script, where no search finds it.
  if (hidden.some(({ member }) => member.name.endsWith("_")))
    return left("hidden-member", "A name that ends in `_` is often marked for mangling.");
  if (dotRule) return left("hidden-member", `Brackets would break the lint rule ${dotRule}.`);
  return undefined;
}

interface Read {
  readonly access: ts.PropertyAccessExpression | ts.BindingElement;
  readonly member: ts.Symbol;
  readonly type: ts.Type;
}

interface Step extends Read {
  readonly access: ts.PropertyAccessExpression;
}

interface Pattern {
  readonly statement: ts.VariableStatement;
  readonly name: ts.ObjectBindingPattern;
  readonly reads: readonly Read[];
}

/** A longer pattern reads better than a constant for each of its members. */
const MAX_BINDINGS = 3;

/** `const { a, b: c } = value as any`, on a line of its own and without defaults, a rest or nesting. */
function patternOf(
  { node, operand }: CastSite,
  source: ts.Type,
  checker: ts.TypeChecker,
): Pattern | undefined {
  const variable = holder(node);
  if (!ts.isVariableDeclaration(variable) || variable.type || !isConst(variable)) return undefined;
  const { name } = variable;
  const statement = variable.parent.parent;
  if (!ts.isObjectBindingPattern(name) || name.elements.length > MAX_BINDINGS) return undefined;
  if (!ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1)
    return undefined;
  const isName = ts.isIdentifier(operand) || operand.kind === ts.SyntaxKind.ThisKeyword;
  if (!isName || statement.modifiers || !standsAlone(statement)) return undefined;
  const reads = name.elements.flatMap((access): Read[] => {
    const key = access.propertyName ?? access.name;
    const isPlain = ts.isIdentifier(access.name) && !access.initializer && !access.dotDotDotToken;
    const member = isPlain && ts.isIdentifier(key) ? propertyOf(source, key.text, checker) : undefined;
    return member ? [{ access, member, type: checker.getTypeOfSymbol(member) }] : [];
  });
  return reads.length === name.elements.length ? { statement, name, reads } : undefined;
}

/** A pattern has no form that reaches a hidden member, so each member gets a constant of its own. */
function* splitPattern(site: CastSite, { statement, name, reads }: Pattern, context: Context): Outcomes {
  const last = reads.at(-1);
  if (!last || !reads.some(isOutOfReach) || !reads.every((read) => isClaimKept(site, read, context.checker)))
    return;
  // A getter could put another value into the variable, which the pattern read only once.
  if (reads.slice(0, -1).some(({ member }) => member.flags & ts.SymbolFlags.GetAccessor)) return;
  // A directive would cover only the first of the new lines. One about the `any` goes with it.
  const directives = commentsIn(statement.getFullText()).filter(isSuppressionComment);
  if (reads.length > 1 && directives.some((comment) => !/[-t]any\s*(\*\/)?$/i.test(comment))) return;
  const refusal = refusalOf(reads.filter(isOutOfReach), site, context);
  if (refusal) return yield refusal;
  const style = styleOf(site.file);
  const valueOf = (read: Read): string =>
    site.operand.getText() +
    (isOutOfReach(read) ? `[${quoted(read.member.name, style)}]` : `.${read.member.name}`);
  const earlier = reads
    .slice(0, -1)
    .map(
      (read) =>
        `${read.access.name.getText()} = ${valueOf(read)}${style.semicolon}\n${indentOf(statement)}const `,
    );
  yield fixWith([
    replace(name, earlier.join("") + last.access.name.getText()),
    replace(wrapped(site.node), valueOf(last)),
  ]);
}

/** The path `.a.b` behind an expression, as far as its real type declares it. One cast opens all of it. */
function stepsFrom(node: ts.Expression, owner: ts.Type, checker: ts.TypeChecker): Step[] {
  const access = accessOn(node);
  if (!access || !ts.isPropertyAccessExpression(access)) return [];
  const member = propertyOf(checker.getNonNullableType(owner), access.name.text, checker);
  if (!member) return [];
  const type = checker.getTypeOfSymbol(member);
  return [{ access, member, type }, ...stepsFrom(access, type, checker)];
}

function isOutOfReach({ access, member }: Read): boolean {
  const owner = ts.findAncestor(member.valueDeclaration, ts.isClassLike);
  return isHidden(member) && !ts.findAncestor(access, (at) => at === owner);
}

/** A cast that gives the member another type does more than get around its modifier. */
function isClaimKept({ node }: CastSite, { member, type }: Read, checker: ts.TypeChecker): boolean {
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(node.type));
  const claimed = propertyType(target, member.name, checker);
  return !claimed || checker.isTypeAssignableTo(type, claimed);
}

function isReadonly({ valueDeclaration }: ts.Symbol): boolean {
  return (
    !!valueDeclaration && (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly) !== 0
  );
}

function isUntyped(type: ts.Type, checker: ts.TypeChecker): boolean {
  const results = type.getCallSignatures().map((signature) => signature.getReturnType());
  return [type, ...results].some((each) => involvesAny(each, checker));
}
