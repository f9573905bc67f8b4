// Says a project's options in the terms of TypeScript 7, which dropped some and changed the defaults of others.
import { ts } from "ts-morph";
import { absolute } from "../discover/paths.js";
import type { Project } from "../discover/tsconfig.js";

/** Options in tsconfig syntax, to lay over the project's own. */
export function nativeOverrides({ options, version }: Project): Record<string, unknown> {
  const overrides: Record<string, unknown> = { noCheck: false };
  if (version.major < 6)
    Object.assign(overrides, {
      strict: options.strict,
      types: options.types,
      noUncheckedSideEffectImports: options.noUncheckedSideEffectImports,
    });
  if (options.target !== undefined && options.target < ts.ScriptTarget.ES2015) overrides["target"] = "es2015";
  if (options.moduleResolution !== undefined && options.moduleResolution < ts.ModuleResolutionKind.Node16) {
    const keepsModule = options.module !== undefined && options.module >= ts.ModuleKind.ES2015;
    Object.assign(overrides, {
      moduleResolution: "bundler",
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
      ...(!keepsModule && { module: "commonjs" }),
    });
  }
  const baseUrl = options["baseUrl"];
  if (typeof baseUrl === "string") {
    const entries = Object.entries({ "*": ["*"], ...options.paths });
    overrides["paths"] = Object.fromEntries(
      entries.map(([name, places]) => [name, places.map((place) => absolute(baseUrl, place))]),
    );
    overrides["baseUrl"] = null;
  }
  return overrides;
}
