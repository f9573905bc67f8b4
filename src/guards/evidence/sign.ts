// What one place in the code shows: that values of a type may stray from it, and how.
import type { ts } from "ts-morph";

/**
 * `primitive` and `function` may arrive in place of an object, and may even be `falsy`. An `altered` value may have other members than
 * its type has. A `copied` one has lost its prototype. `sets k` has `k` written through a cast, or given anew beside a spread.
 * A `supplied` one is made by a class that is looked up or handed in, or has a package's interface, and so may be a plugin's.
 * An `unlisted` one has members that a read finds and `in` does not.
 */
export type Stray =
  "primitive" | "falsy" | "function" | "altered" | "copied" | "supplied" | "unlisted" | `sets ${string}`;

/** Values of this type may stray, and so may their members down to `depth`. */
export interface Sign {
  readonly type: ts.Type;
  readonly strays: readonly Stray[];
  readonly depth: number;
}

export const UNTYPED: readonly Stray[] = ["primitive", "altered"];
export const PARSED: readonly Stray[] = [...UNTYPED, "falsy"];
/** How far into the members of a parsed or cloned value its strays are noted. */
export const DEPTH = 3;

export const NONE: readonly Sign[] = [];

export const sets = (key: string): Stray => `sets ${key}`;

export function signs(types: readonly (ts.Type | undefined)[], strays: readonly Stray[], depth = 0): Sign[] {
  return types.flatMap((type) => (type ? { type, strays, depth } : []));
}

export const unquoted = (name: ts.Node): string => name.getText().replaceAll(/["']/g, "");
