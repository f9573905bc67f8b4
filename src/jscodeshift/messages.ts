// What passes between a jscodeshift transform and the thread that does its work.

export interface Request {
  /** Absolute. The test utilities may give none. */
  readonly path: string | undefined;
  readonly source: string;
  readonly cwd: string;
  /** No names stands for the default suite. */
  readonly names: readonly string[];
  readonly assert: unknown;
  readonly format: boolean;
}

export type Response =
  | { readonly kind: "done"; readonly source: string; readonly notes: readonly string[] }
  | { readonly kind: "failed"; readonly message: string };
