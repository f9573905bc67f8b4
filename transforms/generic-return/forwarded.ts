// A list of arguments that a function only hands on to its callback, as in `work(...args)`.
import { ts } from "ts-morph";
import { callOn } from "../../src/syntax/evaluation.js";
import { holder } from "../../src/syntax/nodes.js";
import { referencesTo } from "../../src/types/symbols.js";
import type { Tracer } from "./tracer.js";

/** The `any[]` of that list and of the callback's rest parameter, which can share one type parameter. */
export function forwardedLists({ owner, checker }: Tracer): ts.TypeNode[] {
  const isLoose = (node: ts.TypeNode | undefined): node is ts.TypeNode => node?.getText() === "any[]";
  const usesOf = ({ name }: ts.ParameterDeclaration): ts.Identifier[] =>
    ts.isIdentifier(name) ? referencesTo(name, checker) : [];
  for (const callback of owner.parameters) {
    const [rest, other] =
      callback.type && ts.isFunctionTypeNode(callback.type) ? callback.type.parameters : [];
    if (!rest?.dotDotDotToken || other || !isLoose(rest.type)) continue;
    const calls = usesOf(callback).map(callOn);
    const isHandedOn = (list: ts.ParameterDeclaration): boolean => {
      const spreads = usesOf(list).map(holder).filter(ts.isSpreadElement);
      return (
        spreads.length === usesOf(list).length &&
        calls.length > 0 &&
        calls.every((call) => call?.arguments.length === 1 && spreads.some(({ parent }) => parent === call))
      );
    };
    const list = owner.parameters.find((each) => isLoose(each.type) && !each.initializer && isHandedOn(each));
    if (list?.type) return [rest.type, list.type];
  }
  return [];
}
