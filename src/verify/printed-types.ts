// Prints the types that a JavaScript compiler infers, so that two programs or compilers can be compared.
// It asks for no kind of node, since their numbers differ between versions.
import type { ts } from "ts-morph";
import type { Compiler } from "../discover/program.js";
import type { Span } from "../model/edit.js";

/** `TypeFormatFlags.NoTruncation`. */
const UNTRUNCATED = 1;

/** Its words are sorted, since the order of a union's members depends on which of them the checker met first. */
export function printedTypeOf(node: ts.Node, checker: ts.TypeChecker): string {
  const text = checker.typeToString(checker.getTypeAtLocation(node), undefined, UNTRUNCATED);
  return (text.match(/[\w$"]+|\S/g) ?? []).toSorted().join(" ");
}

/** The declarations of this name outside any function. */
export function namesIn(source: ts.SourceFile, name: string, compiler: Compiler): ts.Node[] {
  const names: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const isOwnName = (child: ts.Node): boolean => "name" in node && node.name === child;
    compiler.forEachChild(node, (child) => {
      if (isOwnName(child) && "escapedText" in child && child.getText(source) === name) names.push(child);
      else if (!("parameters" in node && "body" in node && node.body === child)) visit(child);
    });
  };
  visit(source);
  return names;
}

/** The innermost node that covers the span. */
export function nodeOver(node: ts.Node, span: Span, compiler: Compiler): ts.Node {
  const inner = compiler.forEachChild(node, (child) =>
    child.pos <= span.start && span.end <= child.end ? child : undefined,
  );
  return inner ? nodeOver(inner, span, compiler) : node;
}
