import type { ts } from "ts-morph";
import { alwaysHeld, type Evidence } from "./evidence.js";
import type { Outcomes } from "./fix.js";

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

interface SiteBase {
  readonly file: ts.SourceFile;
  /** A position that any fix of this site replaces. It identifies the site from pass to pass. */
  readonly anchor: number;
}

/** `x as T` or `<T>x`. A chain such as `x as unknown as T` is one site. */
export interface CastSite extends SiteBase {
  readonly kind: "cast";
  readonly node: ts.AssertionExpression;
  /** The value under the whole chain, without parentheses. */
  readonly operand: ts.Expression;
}

/** Any spelling of `receiver.hasOwnProperty("key")`. */
export interface OwnCheckSite extends SiteBase {
  readonly kind: "own-check";
  readonly node: ts.CallExpression;
  readonly receiver: ts.Expression;
  /** The last argument, or the value of the constant that is named there. */
  readonly key: ts.StringLiteralLike | ts.NumericLiteral;
}

/** A function that is declared to return `any`, `any[]` or `Promise<any>`. */
export interface AnyReturnSite extends SiteBase {
  readonly kind: "any-return";
  readonly node: FunctionWithBody;
  readonly returnType: ts.TypeNode;
}

/** A node that a transform's own `finds` picked. It is reported only when fixed. */
export interface OtherSite extends SiteBase {
  readonly kind: "other";
  readonly node: ts.Node;
}

export type Site = CastSite | OwnCheckSite | AnyReturnSite | OtherSite;

export const ASSERT_LEVELS = ["none", "committed", "all"] as const;
export type AssertLevel = (typeof ASSERT_LEVELS)[number];

/** What the configs of a file's linter and build say. */
export interface ToolSettings {
  /** The lint rule that forbids `a["key"]`. */
  readonly dotRule: string | undefined;
  /** The linter rejects a condition that the types have settled. */
  readonly checksConditions: boolean;
  /** The linter rejects `const size = box.size`. */
  readonly prefersPatterns: boolean;
  /** The config by which a minifier renames properties. */
  readonly manglesIn: string | undefined;
  readonly rejectsDeclareFields: boolean;
  /** Some build writes the types of decorated members into its output, whatever the project's own options say. */
  readonly emitsMetadata: boolean;
}

/** What a transform may know. A context lasts for one pass over one project. */
export interface Context {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The program's source files that are neither libraries nor dependencies. */
  readonly sources: readonly ts.SourceFile[];
  readonly assert: AssertLevel;
  /** Names a cast in every pass, and in every run on the same text. */
  readonly idOf: (cast: ts.AssertionExpression) => string;
  /** Given with `--observe`, for a cast that had a recording check. */
  readonly evidenceFor: (cast: ts.AssertionExpression) => Evidence | undefined;
  readonly strictNullChecks: boolean;
  /** Whether the project's TypeScript is at least this version. */
  readonly supports: (major: number, minor: number) => boolean;
  /** Whether both the compiler and the file's formatter parse the syntax of this version of TypeScript. */
  readonly parses: (file: ts.SourceFile, major: number, minor: number) => boolean;
  /** The packages that the project's manifest asks for, and that are not installed. */
  readonly uninstalled: readonly string[];
  readonly isTestFile: (file: ts.SourceFile) => boolean;
  readonly isTypeTestFile: (file: ts.SourceFile) => boolean;
  /** Whether some test of the repo puts a mock in the place of this module. */
  readonly isMocked: (file: ts.SourceFile) => boolean;
  /** Whether code of the repo that is not in the program spells a name. With `home`, only its users count. */
  readonly isSpelledUnseen: (name: string, home?: ts.SourceFile) => boolean;
  /** Whether a user of `home` that is not in the program spreads, parses or casts, and names one of these types or keys. */
  readonly mayBeMadeUnseen: (words: readonly string[], home: ts.SourceFile) => boolean;
  readonly toolSettings: (file: ts.SourceFile) => ToolSettings;
}

export interface Transform {
  /** Kebab-case. It names the source, the fixtures and the page in the docs. */
  readonly name: string;
  readonly summary: string;
  readonly example?: { readonly before: string; readonly after: string };
  /** Runs only when asked for by name. */
  readonly optIn?: boolean;
  /** Reads the whole project first. A site comes to it only once the compiler has the others' fixes to try. */
  readonly isDear?: boolean;
  /** Picks nodes to plan for, besides casts, own-property checks and `any` returns. */
  readonly finds?: (node: ts.Node) => boolean;
  /** The places in other files that may get a fix once this cast is gone. They are planned again. */
  readonly heldBackBy?: (cast: ts.AssertionExpression, context: Context) => readonly ts.Node[];
  /**
   * Yields fixes in order of preference, and refusals. The next fix is asked for only once the compiler has
   * rejected the one before. The last refusal explains a site that no fix settles.
   */
  readonly plan: (site: Site, context: Context) => Outcomes;
}

/** A cast that the tests saw hold is taken at its word, as `--assert all` takes every cast. */
export function assertLevelAt(node: ts.AssertionExpression, { assert, evidenceFor }: Context): AssertLevel {
  return assert === "committed" && alwaysHeld(evidenceFor(node)) ? "all" : assert;
}
