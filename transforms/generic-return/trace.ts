// Follows a returned expression back to the parameters that it comes from. Any doubt gives no term.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { isAccess, keyOf } from "../../src/syntax/evaluation.js";
import { encloses, hasBody, isBinary, unwrap } from "../../src/syntax/nodes.js";
import { isInDoubt } from "../../src/types/doubt.js";
import { isAny, isNullish } from "../../src/types/kinds.js";
import { constantValue } from "../../src/types/symbols.js";
import { followCall } from "./calls.js";
import { fieldAt } from "./holder.js";
import { followAssign, followObject, isAssign } from "./merge.js";
import { isFalselyVoid, isOnlyRejected } from "./promise.js";
import {
  awaited,
  concrete,
  holesOf,
  mapTerm,
  NOTHING,
  partsOf,
  present,
  type Term,
  union,
  wrap,
} from "./term.js";
import { itemOf, type Tracer } from "./tracer.js";
import { followTuple, isTuple } from "./tuple.js";
import { annotated, followVariable, held, ownParameter } from "./variables.js";

const K = ts.SyntaxKind;

export function createTracer(owner: FunctionWithBody, checker: ts.TypeChecker): Tracer {
  return {
    owner,
    checker,
    at(expression) {
      return trace(expression, this);
    },
    invoked: new Map(),
    locals: new Map(),
    narrowed: new Set(),
    lookups: new Set(),
    rejected: new Set(),
    visiting: new Set(),
  };
}

export function trace(expression: ts.Expression, tracer: Tracer): Term | undefined {
  const node = unwrap(expression);
  const { checker } = tracer;
  if (
    node.kind === K.ThisKeyword &&
    ts.isClassElement(tracer.owner) &&
    checker.getTypeAtLocation(node).isTypeParameter()
  )
    return { kind: "this" };
  if (tracer.visiting.has(node)) return NOTHING;
  const made = constantValue(node, checker) ?? node;
  if (isOnlyRejected(made, checker) && encloses(tracer.owner, made)) {
    tracer.rejected.add(made);
    return wrap("promise", NOTHING);
  }
  const known = concrete(checker.getTypeAtLocation(node), checker);
  if (known && (isInDoubt(node, checker) || isFalselyVoid(made, checker))) return undefined;
  tracer.visiting.add(node);
  const flowing =
    ts.isIdentifier(node) || ts.isObjectLiteralExpression(node) || fieldAt(node, tracer)
      ? follow(node, tracer)
      : undefined;
  const term =
    flowing && partsOf(flowing).some(({ kind }) => kind === "hole")
      ? flowing
      : (known ?? flowing ?? follow(node, tracer));
  if (flowing?.kind === "hole" && ts.isIdentifier(node) && !isAny(checker.getTypeAtLocation(node)))
    tracer.narrowed.add(flowing.hole);
  tracer.visiting.delete(node);
  return term;
}

function follow(node: ts.Expression, tracer: Tracer): Term | undefined {
  const { checker } = tracer;
  const at = (inner: ts.Expression): Term | undefined => trace(inner, tracer);
  if (ts.isIdentifier(node)) return followVariable(node, tracer);
  if (ts.isAwaitExpression(node)) return awaited(at(node.expression), checker);
  if (ts.isConditionalExpression(node)) return union([at(node.whenTrue), at(node.whenFalse)]);
  if (ts.isBinaryExpression(node))
    return isBinary(node, K.QuestionQuestionToken, K.BarBarToken)
      ? union([present(at(node.left), checker), at(node.right)])
      : undefined;
  if (ts.isArrayLiteralExpression(node))
    return isTuple(node, tracer.owner, checker)
      ? followTuple(node, at, checker)
      : wrap("array", union(node.elements.map((each) => itemOf(each, tracer))));
  if (ts.isObjectLiteralExpression(node)) return followObject(node, at, checker);
  if (isAssign(node, checker)) return followAssign(node, at, checker);
  if (hasBody(node)) return undefined;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return followCall(node, tracer);
  if (!isAccess(node)) return undefined;

  const field = fieldAt(node, tracer);
  if (field) return held(field, tracer) ?? annotated(field, checker);

  const key = keyOf(node);
  return mapTerm(at(node.expression), (object) => {
    if (object.kind === "concrete" && isNullish(object.type) && node.questionDotToken)
      return concrete(checker.getUndefinedType(), checker);
    // Read by a fixed name, a record of `any` is a bag of options, whose members share no type.
    if (object.kind === "record" && key !== undefined && holesOf(object).length > 0) return undefined;
    if (object.kind === "record" || (object.kind === "array" && ts.isElementAccessExpression(node))) {
      tracer.lookups.add(node);
      return object.of;
    }
    if (object.kind === "tuple") return key === undefined ? undefined : object.terms[Number(key)];
    if (object.kind === "object") return key === undefined ? undefined : object.fields.get(key);
    if (object.kind !== "hole" || node.questionDotToken) return undefined;
    const index =
      key ?? (ts.isElementAccessExpression(node) ? ownParameter(node.argumentExpression, tracer) : undefined);
    return index === undefined ? undefined : { kind: "keyed", hole: object.hole, key: index };
  });
}
