// The types of packages that say less than their values can be.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { isCallable, isObjectType, membersOf } from "../../types/kinds.js";
import { isDeclaredByLibrary, isInPackage } from "../../types/symbols.js";

/** A package asks only for these members, so whoever uses the project may bring an object of their own. */
export function isLibraryInterface(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  const home = symbol?.declarations?.[0]?.getSourceFile();
  return (
    !!symbol &&
    (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Value)) === ts.SymbolFlags.Interface &&
    !!home?.fileName.includes("/node_modules/")
  );
}

/** What a package types as a component need be no function: React's `Fragment` is a symbol. */
export function isLibraryCallable(type: ts.Type, { checker, program }: Context): boolean {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type)
    .flatMap((each) => [...each.getCallSignatures(), ...each.getConstructSignatures()])
    .some(({ declaration }) => {
      const isType =
        !!declaration && !ts.isFunctionDeclaration(declaration) && !ts.isClassElement(declaration);
      return isType && isInPackage(declaration, program);
    });
}

/** Node's types call it an object also in code that runs in a browser, where it is a number. */
export function isTimer(type: ts.Type): boolean {
  return /^(Timeout|Timer|Immediate)$/.test(type.getSymbol()?.name ?? "") && isDeclaredByLibrary(type);
}

/** A package maps an API's type to that of its client, behind which a proxy answers for any key. */
export function isClient(type: ts.Type, context: Context, depth = 3): boolean {
  const { checker, program } = context;
  if (type.isIntersection()) return type.types.some((part) => isClient(part, context, depth));
  const isMapped = isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Mapped) !== 0;
  if (depth === 0 || !isMapped || !isInPackage(type.getSymbol()?.declarations?.[0], program)) return false;
  return type
    .getProperties()
    .map((each) => checker.getTypeOfSymbol(each))
    .some((member) => isCallable(member) || isClient(member, context, depth - 1));
}
