// Casts that allow for other versions of a library than the one that is installed.
import { ts } from "ts-morph";
import { accessOn, keyOf } from "../../src/syntax/evaluation.js";
import { isOptional, propertyOf } from "../../src/types/kinds.js";

/** `timer as typeof timer & { unref?: () => void }` records that a member may be absent, whatever these types say. */
export function doubtsMember(
  { type }: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const doubted = (shape: ts.Type): ts.Symbol[] =>
    shape
      .getProperties()
      .filter(isOptional)
      .flatMap(({ name }) => propertyOf(source, name, checker) ?? [])
      .filter((own) => !isOptional(own));
  const isDoubt = (part: ts.TypeNode): boolean =>
    ts.isTypeLiteralNode(part) || part.getText().startsWith("Partial<");
  if (ts.isIntersectionTypeNode(type))
    return type.types.filter(isDoubt).some((part) => doubted(checker.getTypeFromTypeNode(part)).length > 0);
  // So does a type of the project's own that has nothing but such members of a library's.
  const isLibrarys = ({ declarations: [first] = [] }: ts.Symbol): boolean =>
    !!first?.getSourceFile().isDeclarationFile;
  const members = target.getProperties();
  return (
    members.length > 0 &&
    !members.some(isLibrarys) &&
    doubted(target).filter(isLibrarys).length === members.length
  );
}

/** Whether the member in use is deprecated on the operand's type, and not on the claimed one. */
export function avoidsDeprecated(
  cast: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const access = accessOn(cast);
  const key = access && keyOf(access);
  const [own, claimed] = [source, target].map((type) =>
    key === undefined ? undefined : propertyOf(type.getNonNullableType(), key, checker),
  );
  return !!own && !!claimed && isDeprecated(own) && !isDeprecated(claimed);
}

/** Libraries are parsed without their doc comments, so this goes by the text. */
function isDeprecated({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((each) =>
    each.getSourceFile().text.slice(each.pos, each.getStart()).includes("@deprecated"),
  );
}
