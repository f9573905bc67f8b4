// Carries terms through a generic function, such as `Promise.resolve` or one that an earlier pass mended.
import { ts } from "ts-morph";
import { append } from "../../src/model/memo.js";
import { mentions } from "../../src/syntax/nodes.js";
import { inferredAt } from "../../src/types/flow.js";
import {
  awaited,
  type Follow,
  mapTerm,
  readAnnotation,
  type Term,
  union,
  unwrapAnnotation,
  wrap,
} from "./term.js";

export function followGenericCall(
  call: ts.CallExpression | ts.NewExpression,
  checker: ts.TypeChecker,
  termOf: Follow,
): Term | undefined {
  const inferred = inferredAt(call, checker);
  const result = inferred?.declaration.type;
  if (!inferred || !result) return undefined;
  const used = inferred.parameters
    .map(({ name }) => name.text)
    .filter((name) => mentions(result, name).length > 0);
  const sources = sourcesOf(used, call, inferred.declaration, termOf);
  const bound = new Map([...sources].map(([name, terms]) => [name, union(terms)]));
  if (!used.every((name) => bound.get(name))) return undefined;
  let leaves = 0;
  const leaf = (node: ts.TypeNode): Term | undefined => {
    const term = bound.get(node.getText());
    if (term) leaves++;
    return term;
  };
  const term = readAnnotation(result, leaf, checker);
  if (leaves < used.length) return undefined;
  // No promise holds a promise, whatever the callee's signature says.
  return mapTerm(term, (each) =>
    each.kind === "promise" ? wrap("promise", awaited(each.of, checker)) : each,
  );
}

/** All that the arguments give each type parameter. The result may be any of them, so one that is unknown counts too. */
function sourcesOf(
  names: readonly string[],
  call: ts.CallExpression | ts.NewExpression,
  { parameters }: ts.SignatureDeclaration,
  termOf: Follow,
): Map<string, (Term | undefined)[]> {
  const sources = new Map<string, (Term | undefined)[]>();
  const givesValue = ({ parent }: ts.Identifier): boolean =>
    !ts.isTypeOperatorNode(parent.parent) || parent.parent.operator !== ts.SyntaxKind.KeyOfKeyword;
  const bind = (annotation: ts.TypeNode, term: Term | undefined): void => {
    const wrapper = unwrapAnnotation(annotation);
    if (wrapper)
      return bind(wrapper.inner, term?.kind === wrapper.kind && "of" in term ? term.of : undefined);
    for (const name of names.filter((each) => mentions(annotation, each).some(givesValue)))
      append(sources, name, annotation.getText() === name ? term : undefined);
  };
  const rest = parameters.find(({ dotDotDotToken }) => dotDotDotToken);
  for (const [index, argument] of (call.arguments ?? []).entries()) {
    const parameter = parameters[index] ?? rest;
    const term = termOf(argument);
    if (parameter?.type) bind(parameter.type, parameter === rest ? wrap("array", term) : term);
  }
  return sources;
}
