// A guard over `any`, or an untyped parameter behind overloads, takes the union that its callers pass.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import type { Needs, SignatureChange } from "../../src/model/fix.js";
import type { Context } from "../../src/model/transform.js";
import { insert, replace } from "../../src/syntax/edits.js";
import { callOn } from "../../src/syntax/evaluation.js";
import { hasBody } from "../../src/syntax/nodes.js";
import {
  argumentsFor,
  nameOfFunction,
  overloadsOf,
  signatureChange,
  usesOf,
} from "../../src/types/callers.js";
import { isAny, membersOf } from "../../src/types/kinds.js";
import { printType } from "../../src/types/print.js";
import { declarationOf, isReassigned } from "../../src/types/symbols.js";

export interface TypedParameter extends Needs {
  readonly members: readonly ts.Type[];
  readonly edit: Edit;
  readonly changes?: SignatureChange;
}

export function typeFromCallers(receiver: ts.Expression, context: Context): TypedParameter | undefined {
  const { checker } = context;
  const parameter = ts.isIdentifier(receiver) ? declarationOf(receiver, checker) : undefined;
  if (
    !parameter ||
    !ts.isParameter(parameter) ||
    !ts.isIdentifier(parameter.name) ||
    !hasBody(parameter.parent)
  )
    return undefined;
  const owner = parameter.parent;
  if (parameter.dotDotDotToken || parameter.initializer || isReassigned(parameter.name, checker))
    return undefined;
  const index = owner.parameters.indexOf(parameter);
  const overloads = overloadsOf(owner, checker);
  const claim = owner.type && ts.isTypePredicateNode(owner.type) ? owner.type.type : undefined;
  const name = nameOfFunction(owner);
  const uses = claim && name ? usesOf(name, context) : [];
  const passed =
    overloads.length > 0
      ? overloads
          .map(({ parameters }) => parameters[index])
          .map((each) => each && checker.getTypeAtLocation(each))
      : claim
        ? argumentsFor(
            parameter,
            checker,
            uses.map((use) => callOn(use) ?? use),
          )
        : [];
  const known = passed.filter((type) => type !== undefined);
  if (known.length === 0 || known.length < passed.length || known.some(isAny)) return undefined;

  const covers = (wide: ts.Type, narrow: ts.Type): boolean =>
    wide !== narrow && membersOf(narrow).every((member) => membersOf(wide).includes(member));
  const types = [...new Set(known)].filter((type) => !known.some((other) => covers(other, type)));
  const spelling = printType(types, owner.body, context);
  if (!spelling) return undefined;
  return {
    members: [...new Set(types.flatMap(membersOf))],
    edit: parameter.type
      ? replace(parameter.type, spelling.text)
      : insert(parameter, parameter.end, `: ${spelling.text}`),
    imports: spelling.imports,
    changes: overloads.length > 0 ? undefined : signatureChange(owner),
  };
}
