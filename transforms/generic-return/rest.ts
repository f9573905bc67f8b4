// What is left of a parameter once an object pattern has taken some members out.
import { ts } from "ts-morph";
import { type Hole, partsOf, type Term } from "./term.js";

/** The term of `rest` in `{ id, ...rest }`. */
export function restOf(
  { parent, dotDotDotToken }: ts.BindingElement,
  source: Term | undefined,
): Term | undefined {
  if (!ts.isObjectBindingPattern(parent) || !dotDotDotToken || source?.kind !== "hole") return undefined;
  const { hole } = source;
  const names = parent.elements.slice(0, -1).map((each) => each.propertyName ?? each.name);
  const isParameter = ts.isParameter(hole) || ts.isParameter(hole.parent);
  if (!isParameter || names.length === 0 || !names.every(ts.isIdentifier)) return undefined;
  return { kind: "omit", hole, keys: names.map(({ text }) => text) };
}

export function omittedKeys(term: Term, hole: Hole): string[] {
  return partsOf(term).flatMap((part) => (part.kind === "omit" && part.hole === hole ? part.keys : []));
}

export function hasRest(name: ts.BindingName): boolean {
  return ts.isObjectBindingPattern(name) && name.elements.some((each) => each.dotDotDotToken);
}
