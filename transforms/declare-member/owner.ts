// What a member can be declared on, and which expressions may be that object.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { isAmbient } from "../../src/syntax/nodes.js";
import { membersOf } from "../../src/types/kinds.js";
import { derivesFrom } from "../../src/types/owners.js";
import { isGlobal } from "../../src/types/symbols.js";
import { type Shape, shapeOf } from "./shape.js";

export interface ClassOwner {
  readonly kind: "instance" | "static";
  readonly node: ts.ClassDeclaration;
  readonly symbol: ts.Symbol;
}

export interface ShapeOwner {
  readonly kind: "shape";
  readonly node: Shape;
  readonly symbol: ts.Symbol;
}

export type Owner = ClassOwner | ShapeOwner | { readonly kind: "global" };

const GLOBAL_OBJECTS = ["globalThis", "window", "self", "global"];

export function ownerOf(receiver: ts.Expression, { checker, sources }: Context): Owner | undefined {
  if (GLOBAL_OBJECTS.some((name) => isGlobal(receiver, name, checker))) return { kind: "global" };
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
  const shape = shapeOf(type);
  const symbol = (shape && type.aliasSymbol) ?? type.getSymbol();
  const node = shape ?? symbol?.valueDeclaration;
  if (!symbol || !node) return undefined;
  const file = node.getSourceFile();
  if (isAmbient(node) || !sources.includes(file)) return undefined;
  if (shape) return { kind: "shape", node: shape, symbol };
  if (!ts.isClassDeclaration(node)) return undefined;
  return { kind: type === checker.getTypeOfSymbol(symbol) ? "static" : "instance", node, symbol };
}

/** Whether what is declared on `base` shows on `owner`. */
export function inherits(owner: Owner | undefined, base: Owner, checker: ts.TypeChecker): boolean {
  if (owner?.kind !== base.kind) return false;
  if (owner.kind === "global" || base.kind === "global") return true;
  if (owner.kind === "shape") return owner.node === base.node;
  return derivesFrom(checker.getDeclaredTypeOfSymbol(owner.symbol), base.symbol);
}

export function mayBe(receiver: ts.Expression, owner: Owner, context: Context): boolean {
  const { checker } = context;
  if (inherits(ownerOf(receiver, context), owner, checker)) return true;
  const symbol =
    owner.kind === "global"
      ? checker.resolveName("globalThis", undefined, ts.SymbolFlags.Value, false)
      : owner.symbol;
  if (!symbol) return true;
  const own =
    owner.kind === "instance" || owner.kind === "shape"
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol);
  const type = checker.getTypeAtLocation(receiver);
  return membersOf(checker.getBaseConstraintOfType(type) ?? type).some(
    (each) =>
      checker.isTypeAssignableTo(own, each) ||
      (owner.kind === "shape" && checker.isTypeAssignableTo(each, own)) ||
      (owner.kind === "global" ? each.getSymbol()?.name === "Window" : derivesFrom(each, symbol)),
  );
}

/** `mayBe`, for a receiver whose type says something: nearly every object passes for `any` or a record. */
export function isTypedAs(receiver: ts.Expression, owner: Owner, context: Context): boolean {
  const { checker } = context;
  if (inherits(ownerOf(receiver, context), owner, checker)) return true;
  if (ts.isObjectLiteralExpression(receiver)) return false;
  const type = checker.getTypeAtLocation(receiver);
  const says = (each: ts.Type): boolean =>
    each.getProperties().length > 0 || (owner.kind === "instance" && derivesFrom(each, owner.symbol));
  return (
    membersOf(checker.getBaseConstraintOfType(type) ?? type).some(says) && mayBe(receiver, owner, context)
  );
}
