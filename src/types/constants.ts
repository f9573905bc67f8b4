// Constants that hold one expression, and casts that go together with theirs.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import { mayBeJsxFactory } from "../syntax/directives.js";
import { dropCastInPlace, edit, replace, standsAlone } from "../syntax/edits.js";
import { hasCommentOnItsLines, ownSpanOf, startsLine, withOwnLines } from "../syntax/lines.js";
import { isCondition, isWritten } from "../syntax/evaluation.js";
import {
  encloses,
  enclosingFunction,
  holder,
  isAmbient,
  isCast,
  isConst,
  mentions,
  uncast,
  unwrap,
} from "../syntax/nodes.js";
import { isExported, neighbour } from "../syntax/statements.js";
import { idleMapOf } from "./idle-map.js";
import { declarationOf, isDeclaredAgain, referencesTo } from "./symbols.js";

export type Constant = ts.VariableDeclaration & { readonly name: ts.Identifier };

function isConstant(node: ts.Node): node is Constant {
  if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name) || node.type) return false;
  return isConst(node) || holdsCastForGood(node, node.name);
}

/** Some projects write `let` throughout. */
function holdsCastForGood(
  { initializer, parent: list }: ts.VariableDeclaration,
  name: ts.Identifier,
): boolean {
  const block = ts.isVariableStatement(list.parent) ? list.parent.parent : undefined;
  return (
    !!initializer &&
    isCast(unwrap(initializer)) &&
    (list.flags & ts.NodeFlags.Let) !== 0 &&
    !!block &&
    ts.isBlock(block) &&
    !mentions(block, name.text).some(isWritten)
  );
}

/** The plain `const` that this expression initialises, or for a cast, a local `let` that is never assigned again. */
export function constantOf(node: ts.Expression): Constant | undefined {
  const parent = holder(node);
  return isConstant(parent) ? parent : undefined;
}

/** Where the value is used: at the mentions of its constant if it has one, and otherwise where it stands. */
export function placesOf(node: ts.Expression, checker: ts.TypeChecker): ts.Expression[] {
  const constant = constantOf(node);
  return constant ? referencesTo(constant.name, checker) : [node];
}

/** Whether it goes into a constant of which only the truthiness matters. */
export function isKeptAsCondition(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const constant = constantOf(node);
  if (!constant || (!ts.findAncestor(constant, ts.isBlock) && isExported(constant, true))) return false;
  return referencesTo(constant.name, checker).every(isCondition);
}

/** `const dog = pet as Dog`, which without its cast is only a second name for a variable. */
export interface Alias {
  readonly variable: string;
  readonly references: readonly ts.Identifier[];
  /** Takes out the declaration. Missing if the alias cannot go, and then neither should the cast. */
  readonly removal?: Edit;
}

/** Renaming more than this buries the fix in its diff. */
const MAX_RENAMES = 8;

export function aliasOf(cast: ts.AssertionExpression, checker: ts.TypeChecker): Alias | undefined {
  const constant = constantOf(cast);
  const operand = uncast(cast);
  const declaration = constant && ts.isIdentifier(operand) ? declarationOf(operand, checker) : undefined;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  const file = cast.getSourceFile();
  if (!constant || !name || !ts.isIdentifier(name) || hasUnseenWrites(declaration, file)) return undefined;
  if (isTopLevel(constant) && isExported(constant, true)) return undefined;
  if (mayBeJsxFactory(constant.name.text, file)) return undefined;
  const owner = enclosingFunction(constant);
  const writes = referencesTo(name, checker).filter(isWritten);
  const isHere = (node: ts.Node): boolean => enclosingFunction(node) === owner;
  // The constant keeps a value that the variable goes on to lose.
  const isLost = writes.some((write) => write.pos >= constant.end && encloses(owner ?? file, write));
  if (isLost || isDeclaredAgain(name, checker)) return undefined;

  const variable = operand.getText();
  const references = referencesTo(constant.name, checker);
  if (references.some((each) => isMeantByName(each, variable))) return undefined;
  const meaningAt = (at: ts.Node): ts.Symbol | undefined =>
    checker.resolveName(variable, at, ts.SymbolFlags.Value, false);
  // In another function, or in a loop's next turn, a write may come between the constant and its use.
  const isSteady = writes.length === 0 || [name, ...writes, ...references].every(isHere);
  const canGo =
    isSteady &&
    // An underscore says that a parameter is not for use, which is why it got another name.
    (!variable.startsWith("_") || constant.name.text.startsWith("_")) &&
    // An import that only types still name is no longer loaded.
    references.some((each) => !ts.findAncestor(each, ts.isTypeQueryNode)) &&
    references.length <= MAX_RENAMES &&
    references.every((each) => meaningAt(each) === meaningAt(cast) && !isListedBeside(each, variable));
  return { variable, references, removal: canGo ? removalOf(constant) : undefined };
}

/** Whether code may give it another value without naming it in `file`: as a global, or as a member of its namespace. */
function hasUnseenWrites(declaration: ts.Declaration, file: ts.SourceFile): boolean {
  const home = declaration.getSourceFile();
  if (isAmbient(declaration)) return true;
  if (!ts.isVariableDeclaration(declaration)) return home !== file;
  if (isConst(declaration)) return false;
  const scope = declaration.parent.parent.parent;
  const isMember =
    ts.isModuleBlock(scope) && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  return home !== file || !!isMember || (scope === home && !ts.isExternalModule(home));
}

/** JSX takes `<label>` for an element and `<Label>` for a variable, and React's tools know a hook by its name. */
function isMeantByName({ text, parent }: ts.Identifier, variable: string): boolean {
  const isTag = ts.isJsxOpeningLikeElement(parent);
  const isHook = (name: string): boolean => /^use[A-Z0-9]/.test(name);
  return isTag ? /^[a-z]/.test(variable) : ts.isCallExpression(parent) && isHook(text) !== isHook(variable);
}

/** A hook's dependencies `[image, post]` would become `[post, post]`. */
function isListedBeside({ parent }: ts.Identifier, variable: string): boolean {
  return ts.isArrayLiteralExpression(parent) && parent.elements.some((each) => each.getText() === variable);
}

function isTopLevel(constant: Constant): boolean {
  return !ts.findAncestor(constant, ts.isBlock);
}

/** Takes out a constant that has its statement to itself, and no comment on its lines. */
export function removalOf({ parent: { parent: statement } }: ts.VariableDeclaration): Edit | undefined {
  const { text } = statement.getSourceFile();
  const isAlone =
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length === 1 &&
    !hasCommentOnItsLines(statement);
  if (!isAlone) return undefined;
  if (standsAlone(statement)) return edit(statement, withOwnLines(text, ownSpanOf(statement)), "");
  // In a body on one line, the next statement moves up. It must not run on from the one before.
  const [previous, next] = [neighbour(statement, -1), neighbour(statement, 1)];
  const isSetApart = !previous || previous.getText().endsWith(";");
  return next && isSetApart && ts.isBlock(statement.parent) && !startsLine(text, next.getStart())
    ? edit(statement, { start: statement.getStart(), end: next.getStart() }, "")
    : undefined;
}

export function rename(reference: ts.Identifier, variable: string): Edit {
  const { parent } = reference;
  if (ts.isShorthandPropertyAssignment(parent)) return replace(reference, `${reference.text}: ${variable}`);
  const isTwice = ts.isPropertyAssignment(parent) && parent.name.getText() === variable;
  return replace(isTwice ? parent : reference, variable);
}

/** Removes a cast, and the alias or `map` that only held it. Gives nothing if that would be left idle. */
export function clearCast(cast: ts.AssertionExpression, checker: ts.TypeChecker): Edit[] | undefined {
  const map = idleMapOf(cast, checker);
  if (map) return map.removal && [map.removal];
  const alias = aliasOf(cast, checker);
  if (!alias) return dropCastInPlace(cast);
  return alias.removal && [alias.removal, ...alias.references.map((each) => rename(each, alias.variable))];
}
