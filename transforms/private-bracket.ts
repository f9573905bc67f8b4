// The compiler lets brackets reach a private or protected member, and checks its name and type.
import { ts } from "ts-morph";
import { left } from "../src/model/fix.js";
import type { CastSite, Transform } from "../src/model/transform.js";
import { edit } from "../src/syntax/edits.js";
import { accessOn, isWritten } from "../src/syntax/evaluation.js";
import { quoted, styleOf } from "../src/syntax/style.js";
import { aliasOf, clearCast } from "../src/types/constants.js";
import { involvesAny, isHidden, propertyOf, propertyType } from "../src/types/kinds.js";

export const privateBracket: Transform = {
  name: "private-bracket",
  summary: "Reaches a private or protected member with brackets, which keep its type, in place of a cast.",
  example: { before: "(kettle as any).celsius", after: 'kettle["celsius"]' },
  *plan(site, { checker, toolSettings }) {
    if (site.kind !== "cast") return;
    const alias = aliasOf(site.node, checker);
    const source = checker.getTypeAtLocation(site.operand);
    const paths = (alias?.references ?? [site.node]).map((view) => stepsFrom(view, source, checker));
    const firsts = paths.flatMap(([first]) => first ?? []);
    if (firsts.length < paths.length || !firsts.some(isOutOfReach)) return;
    const removal = clearCast(site.node, checker);
    if (!removal || !firsts.every((first) => isClaimKept(site, first, checker))) return;
    const hidden = paths.flat().filter(isOutOfReach);
    if (hidden.some(({ access, member }) => isWritten(access) && isReadonly(member))) return;
    // A declaration file leaves out the types of private members, and brackets would hide that `any`.
    if (hidden.some(({ type }) => isUntyped(type, checker)))
      return yield left("hidden-member", "The member's type is or holds `any`.");
    const { dotRule, manglesIn } = toolSettings(site.file);
    // A minifier renames `a.key` and leaves `a["key"]`.
    if (manglesIn) return yield left("hidden-member", `Properties are mangled, by ${manglesIn}.`);
    if (dotRule) return yield left("hidden-member", `Brackets would break the lint rule ${dotRule}.`);
    const brackets = hidden.map(({ access }) => {
      const key = quoted(access.name.text, styleOf(site.file));
      const span = { start: access.expression.end, end: access.end };
      return edit(access, span, `${access.questionDotToken ? "?." : ""}[${key}]`);
    });
    yield {
      kind: "fix",
      grade: "equivalent",
      why: "Brackets reach the same member, and the compiler checks its type.",
      edits: [...removal, ...brackets],
    };
  },
};

interface Step {
  readonly access: ts.PropertyAccessExpression;
  readonly member: ts.Symbol;
  readonly type: ts.Type;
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

function isOutOfReach({ access, member }: Step): boolean {
  const owner = ts.findAncestor(member.valueDeclaration, ts.isClassLike);
  return isHidden(member) && !ts.findAncestor(access, (at) => at === owner);
}

/** A cast that gives the member another type does more than get around its modifier. */
function isClaimKept({ node }: CastSite, { access, type }: Step, checker: ts.TypeChecker): boolean {
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(node.type));
  const claimed = propertyType(target, access.name.text, checker);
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
