// Edits that write type annotations.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import type { FunctionWithBody } from "../model/transform.js";
import { insert, replace } from "./edits.js";
import { holder, wrapped } from "./nodes.js";

/** Sets a function's return type. */
export function annotateResult(owner: FunctionWithBody, type: string): Edit[] {
  if (owner.type) return [replace(owner.type, type)];
  const closing = owner.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (closing) return [insert(owner, closing.end, `: ${type}`)];
  return owner.parameters.map((parameter) => replace(parameter, `(${parameter.getText()}): ${type}`));
}

/** Writes a cast's type on the variable, field or parameter that it initialises. */
export function annotateHolder(cast: ts.AssertionExpression): Edit[] | undefined {
  const parent = holder(cast);
  const isDeclaration =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent);
  if (!isDeclaration || parent.type || parent.initializer !== wrapped(cast)) return undefined;
  const marker = ts.isPropertyDeclaration(parent) ? parent.questionToken : undefined;
  // A type that was put on lines of its own only to fit behind `as` goes back on one.
  const text = cast.type.getText();
  const flat =
    ts.isUnionTypeNode(cast.type) && !/\/[/*]|\{/.test(text)
      ? cast.type.types.map((each) => each.getText()).join(" | ")
      : text;
  return [insert(parent, (marker ?? parent.name).end, `: ${flat}`)];
}
