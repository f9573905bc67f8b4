// Whether a class, an enum or a constant is sure to exist when new code names it. Its type is there in any case.
import { ts } from "ts-morph";
import { closure, memo, memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { accessOn } from "../syntax/evaluation.js";
import {
  encloses,
  enclosingFunction,
  hasBody,
  holder,
  holds,
  isAmbient,
  isLexical,
  mentions,
} from "../syntax/nodes.js";
import { declaredNames, siblingsOf, statementOf, topLevelStatement } from "../syntax/statements.js";
import { usesOf } from "./callers.js";
import { dependentsIn, filesNamedBy, importsOf, loadedBy } from "./modules.js";
import { isFromLibrary } from "./symbols.js";

export function isReadyAt(symbol: ts.Symbol, use: ts.Node, context: Context): boolean {
  const declaration = symbol.valueDeclaration;
  if (!declaration) return false;
  const [home, file] = [declaration.getSourceFile(), use.getSourceFile()];
  if (isAmbient(declaration)) return isFromLibrary(symbol, context.program) || isSupplied(declaration, file);
  if (home !== file) return suppliersOf(home, file, context).every((each) => isLoadedAt(each, use, context));
  if (ts.isFunctionDeclaration(declaration) && ts.isSourceFile(declaration.parent)) return true;
  if (enclosingFunction(declaration)) return isLocalReadyAt(declaration, use);
  const own = topLevelStatement(declaration);
  const user = topLevelStatement(use);
  // A function declaration is hoisted, and can be called from above the class.
  const isHoisted = ts.isFunctionDeclaration(user);
  if (own.pos < user.pos && !isHoisted) return true;
  if (isHoisted && isCalledFromCycle(user, context)) return false;
  // The use is further up, so it must be in a function that nothing can have called by then.
  // Outside its body, a class has no name until its static members have run.
  const runsFirst = (each: ts.Statement): boolean =>
    each === own
      ? ts.isModuleDeclaration(own) || (ts.isClassDeclaration(own) && user !== own)
      : each.pos < own.pos;
  return waitsForCall(use) && file.statements.filter(runsFirst).every(onlyDeclares);
}

/** Whether the code runs only once someone calls it by its name. A callback may be called at once. */
function waitsForCall(node: ts.Node): boolean {
  const outermost = ts.findAncestor(node.parent, (at) => hasBody(at) && !enclosingFunction(at));
  return (
    !!outermost && (ts.isClassLike(outermost.parent) || !ts.findAncestor(outermost, ts.isCallOrNewExpression))
  );
}

/** Inside a function, only a hoisted function can run ahead of a declaration that stands above it. */
function isLocalReadyAt(declaration: ts.Declaration, use: ts.Node): boolean {
  if (ts.isParameter(declaration) || ts.isFunctionDeclaration(declaration)) return true;
  const own = statementOf(declaration);
  const siblings = (own && siblingsOf(own)) ?? [];
  const user = siblings.find((each) => encloses(each, use));
  // Another clause of a `switch` sees the name, and may be jumped to.
  if (!own || !user) return false;
  if (user === own) return enclosingFunction(use) !== enclosingFunction(own);
  if (!ts.isFunctionDeclaration(user)) return own.pos < user.pos;
  const runs = (each: ts.Statement): boolean =>
    !ts.isFunctionDeclaration(each) && holds(each, ts.isCallLikeExpression);
  return !siblings.some((each) => each.pos < own.pos && runs(each));
}

/** The module that declares something, and the barrels through which `file` may import it. */
function suppliersOf(home: ts.SourceFile, file: ts.SourceFile, context: Context): ts.SourceFile[] {
  const imported = filesNamedBy(importsOf(file), context);
  return [home, ...imported.filter((each) => passesOn(each, context).has(home))];
}

const passesOn = memoWithin((barrel: ts.SourceFile, context: Context) =>
  closure([barrel], (file) => {
    const exports = file.statements.filter(ts.isExportDeclaration);
    const listsImports = exports.some(({ moduleSpecifier }) => !moduleSpecifier);
    return filesNamedBy(listsImports ? [...exports, ...importsOf(file)] : exports, context);
  }),
);

/** In a cycle, a file may run while its supplier still waits for it, and so may the files that call it. */
function isLoadedAt(supplier: ts.SourceFile, use: ts.Node, context: Context): boolean {
  const file = use.getSourceFile();
  if (!dependentsIn(file, context).has(supplier)) return true;
  if (!waitsForCall(use)) return false;
  const awaited = loadsInTheEnd(supplier, context);
  if (!awaited.has(file)) return true;
  return onlyDeclaresAll(file) && !isCalledAtLoad(topLevelStatement(use), awaited, context);
}

/** A file that this one waits for may call a hoisted function before any of this one has run. */
function isCalledFromCycle(hoisted: ts.Node, context: Context): boolean {
  const file = hoisted.getSourceFile();
  const isInCycle = loadedBy(file, context).some((each) => dependentsIn(file, context).has(each));
  return isInCycle && isCalledAtLoad(hoisted, loadsInTheEnd(file, context), context, file);
}

/** How many functions may lie between a file's top level and the use. */
const MAX_DEPTH = 2;

/** Whether one of these files, other than `waiting`, calls what a statement declares while it loads. */
function isCalledAtLoad(
  statement: ts.Node,
  files: ReadonlySet<ts.SourceFile>,
  context: Context,
  waiting?: ts.SourceFile,
  depth = MAX_DEPTH,
): boolean {
  const runs = (use: ts.Expression): boolean =>
    ts.isCallOrNewExpression(holder(accessOn(use) ?? use)) ||
    (!!accessOn(use) && holds(statement, ts.isGetAccessor));
  return declaredNames(statement)
    .flatMap((name) => usesOf(name, context))
    .filter((use) => files.has(use.getSourceFile()) && runs(use))
    .some((use) => {
      const top = topLevelStatement(use);
      return waitsForCall(use)
        ? depth > 0 && top !== statement && isCalledAtLoad(top, files, context, waiting, depth - 1)
        : use.getSourceFile() !== waiting;
    });
}

/** A module has what it declares. A global enum or class may be a type and no more, unless `file` relies on it too. */
function isSupplied(declaration: ts.Declaration, file: ts.SourceFile): boolean {
  const home = declaration.getSourceFile();
  const block = ts.findAncestor(
    declaration,
    (at) => ts.isModuleDeclaration(at) && (ts.isStringLiteral(at.name) || at.name.text === "global"),
  );
  // What is added to one of the project's own modules from outside is a type and no more.
  if (block && ts.isModuleDeclaration(block) && block.name.text.startsWith(".")) return false;
  const isInModule = block
    ? ts.isModuleDeclaration(block) && ts.isStringLiteral(block.name)
    : home.isDeclarationFile && ts.isExternalModule(home);
  const name = ts.getNameOfDeclaration(ts.isEnumMember(declaration) ? declaration.parent : declaration);
  const isRead = (each: ts.Identifier): boolean =>
    !isAmbient(each) && !ts.findAncestor(each, (at) => ts.isTypeNode(at) || ts.isImportDeclaration(at));
  return isInModule || (!!name && mentions(file, name.getText()).some(isRead));
}

const loadsInTheEnd = memoWithin((file: ts.SourceFile, context: Context) =>
  closure([file], (each) => loadedBy(each, context)),
);

const onlyDeclaresAll = memo((file: ts.SourceFile) => file.statements.every(onlyDeclares));

function onlyDeclares(statement: ts.Statement): boolean {
  if (ts.isClassDeclaration(statement))
    return !statement.members.some(runsWithClass) && !holds(statement, isOwnDecorator);
  if (ts.isModuleDeclaration(statement))
    return !holds(statement, (part) => ts.isCallOrNewExpression(part) && !enclosingFunction(part));
  if (ts.isEnumDeclaration(statement)) return !holds(statement, callsOwnCode);
  if (ts.isExportAssignment(statement))
    return ts.isIdentifier(statement.expression) || !holds(statement, callsOwnCode);
  if (!ts.isVariableStatement(statement))
    return (
      ts.isDeclarationStatement(statement) ||
      ts.isImportDeclaration(statement) ||
      !holds(statement, callsOwnCode)
    );
  return statement.declarationList.declarations.every(
    ({ initializer }) => !initializer || ts.isFunctionLike(initializer) || !holds(initializer, callsOwnCode),
  );
}

function isOwnDecorator(node: ts.Node): boolean {
  return ts.isDecorator(node) && holds(node, callsOwnCode);
}

/** A static block, or a static field that calls or constructs the file's own code. */
function runsWithClass(member: ts.ClassElement): boolean {
  if (!ts.isPropertyDeclaration(member)) return ts.isClassStaticBlockDeclaration(member);
  const { initializer } = member;
  return (
    (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0 &&
    initializer !== undefined &&
    !ts.isFunctionLike(initializer) &&
    holds(initializer, (part) => part.kind === ts.SyntaxKind.ThisKeyword || callsOwnCode(part))
  );
}

/** The names of the file's top-level functions and classes, and of the variables that hold one. */
const runnableNames = memo((file: ts.SourceFile) => {
  const runnable = file.statements.filter(
    (each) => ts.isClassDeclaration(each) || (!ts.isTypeAliasDeclaration(each) && holds(each, hasBody)),
  );
  return new Set(runnable.flatMap(declaredNames).map(({ text }) => text));
});

function callsOwnCode(node: ts.Node): boolean {
  return ts.isIdentifier(node) && isLexical(node) && runnableNames(node.getSourceFile()).has(node.text);
}
