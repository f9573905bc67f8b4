// Library calls that change some members of an object and keep the others, as a class component's `setState` does.
import { ts } from "ts-morph";
import { lastName } from "../../syntax/evaluation.js";
import { hasBody, returnsOf, uncast } from "../../syntax/nodes.js";
import { typeArgumentsOf } from "../../types/kinds.js";

const SETTER = /^\$?(set|update|patch|merge|cloneElement)(?![a-z])/;
/** A setter that replaces its value, as that of `useState` does, takes all of it. */
const TAKES_A_PART = /\b(Partial|Pick|keyof|KeyOf|\w*Path)\b/;

export interface Patch {
  readonly keys: readonly string[];
  /** The types that it may be applied to. */
  readonly types: readonly ts.Type[];
}

/** The keys in `set({ status })`, `set(() => ({ status }))` and `set("job.status", value)`. */
function keysIn(argument: ts.Expression, isLast: boolean): string[] {
  const node = uncast(argument);
  if (hasBody(node)) return returnsOf(node).flatMap((each) => (each ? keysIn(each, true) : []));
  if (ts.isStringLiteralLike(node)) return isLast ? [] : node.text.split(".").slice(-1);
  const members = ts.isObjectLiteralExpression(node) ? node.properties : [];
  return members.flatMap(({ name }) => (name && "text" in name ? name.text : []));
}

export function patchBy(call: ts.CallExpression, checker: ts.TypeChecker): Patch | undefined {
  if (!SETTER.test(lastName(call.expression) ?? "")) return undefined;
  const keys = call.arguments.flatMap((each, index, { length }) => keysIn(each, index === length - 1));
  if (keys.length === 0) return undefined;
  const callee = checker.getTypeAtLocation(call.expression).getNonNullableType();
  const signatures = callee.getCallSignatures();
  const takesPart = ({ declaration }: ts.Signature): boolean =>
    [...(declaration?.typeParameters ?? []), ...(declaration?.parameters ?? [])].some((each) =>
      TAKES_A_PART.test(each.getText()),
    );
  if (!signatures.some(takesPart)) return undefined;
  const given = call.arguments.filter(ts.isIdentifier).map((each) => checker.getTypeAtLocation(each));
  const wanted = signatures.flatMap(({ parameters }) =>
    parameters.map((each) => checker.getTypeOfSymbol(each)),
  );
  return {
    keys,
    types: [...wanted, ...[callee, ...given].flatMap((type) => typeArgumentsOf(type, checker))],
  };
}
