// Which parts of an edited file a JavaScript compiler must check. It asks for no kind of node, since their numbers
// differ between versions.
import type { ts } from "ts-morph";
import type { Compiler } from "../discover/program.js";
import { groupBy } from "../model/memo.js";

/** Gives nothing where only a check of the whole file finds all that can be new. */
export function unitsToCheck(
  source: ts.SourceFile,
  old: string,
  program: ts.Program,
  compiler: Compiler,
): ts.Node[] | undefined {
  // A check of some units looks for no unused name and no unused directive.
  const { noUnusedLocals, noUnusedParameters } = program.getCompilerOptions();
  if ((noUnusedLocals || noUnusedParameters) && mayLeaveUnused(source, old, compiler)) return undefined;
  const units = changedUnits(source, old, compiler);
  return units.some(({ pos, end }) => source.text.slice(pos, end).includes("@ts-expect-error"))
    ? undefined
    : units;
}

interface Mention {
  readonly word: string;
  readonly role: "declaration" | "type" | "member" | "other";
  readonly parent: ts.Node;
}

function mentionsByWord(source: ts.SourceFile, compiler: Compiler): Map<string, Mention[]> {
  const found: Mention[] = [];
  const roleOf = (name: ts.Node, parent: ts.Node): Mention["role"] => {
    if ("typeName" in parent && parent.typeName === name) return "type";
    if (!("name" in parent) || parent.name !== name) return "other";
    return compiler.isPropertyAccessExpression(parent) ? "member" : "declaration";
  };
  const visit = (parent: ts.Node): void =>
    compiler.forEachChild(parent, (child) => {
      if (!("escapedText" in child)) visit(child);
      else found.push({ word: String(child.escapedText), role: roleOf(child, parent), parent });
    });
  visit(source);
  return groupBy(found, ({ word }) => word);
}

/** False if each name that is declared here is mentioned as before, or is the one such type and still in use. */
function mayLeaveUnused(source: ts.SourceFile, old: string, compiler: Compiler): boolean {
  const before = mentionsByWord(
    compiler.createSourceFile(source.fileName, old, source.languageVersion),
    compiler,
  );
  const rolesOf = (mentions: readonly Mention[] = []): string => mentions.map(({ role }) => role).join();
  return [...mentionsByWord(source, compiler)].some(([word, mentions]) => {
    const [only, other] = mentions.filter(({ role }) => role === "declaration");
    if (!only || rolesOf(mentions) === rolesOf(before.get(word))) return false;
    const isUse = ({ role, parent }: Mention): boolean =>
      role === "type" && (parent.end <= only.parent.pos || only.parent.end <= parent.pos);
    return other !== undefined || !mentions.some(isUse);
  });
}

/** The statements that the old text does not have, to the letter. Of a class, the members are enough. */
function changedUnits(source: ts.SourceFile, old: string, compiler: Compiler): ts.Node[] {
  const { statements, text } = source;
  const isChanged = (node: ts.Node): boolean =>
    !old.includes(text.slice(node.pos, node.end)) || !isOnce(text, node);
  // Whether an implementation fits its overloads is checked with the first of them.
  const changedAmong = <T extends ts.Node>(siblings: readonly T[]): T[] => {
    const changed = new Set(siblings.filter(isChanged));
    const names = new Set([...changed].map((node) => functionName(node, source, compiler)));
    names.delete(undefined);
    return siblings.filter((node) => changed.has(node) || names.has(functionName(node, source, compiler)));
  };
  return changedAmong(statements).flatMap((statement): ts.Node[] => {
    if (!compiler.isClassDeclaration(statement)) return [statement];
    const members = changedAmong(statement.members);
    // Whether a constructor assigns every field is checked with the class.
    const isWhole =
      members.some(compiler.isConstructorDeclaration) ||
      !old.includes(text.slice(statement.pos, statement.members.pos));
    return isWhole ? [statement] : members;
  });
}

function functionName(node: ts.Node, source: ts.SourceFile, compiler: Compiler): string | undefined {
  return compiler.isFunctionDeclaration(node) || compiler.isMethodDeclaration(node)
    ? (node.name?.getText(source) ?? "default")
    : undefined;
}

/** A fix can make one statement the twin of another. */
function isOnce(text: string, { pos, end }: ts.Node): boolean {
  const own = text.slice(pos, end);
  return text.indexOf(own) === text.lastIndexOf(own);
}
