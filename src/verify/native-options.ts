// Says a project's options in the terms of TypeScript 7, which dropped some and changed the defaults of others.
import { ts } from "ts-morph";
import type { Outlook } from "../discover/outlook.js";
import { absolute } from "../discover/paths.js";
import { pathsWith, type Project } from "../discover/tsconfig.js";

function nameOf(target: ts.ScriptTarget): string {
  if (target >= ts.ScriptTarget.ESNext) return "esnext";
  return `es${2015 + Math.max(0, target - ts.ScriptTarget.ES2015)}`;
}

/** Options in tsconfig syntax, to lay over the project's own. */
export function nativeOverrides(project: Project, { links, built }: Outlook): Record<string, unknown> {
  const { options, version } = project;
  const overrides: Record<string, unknown> = { noCheck: false, declarationMap: false };
  // A jsconfig.json implies it by its name, which a config that extends it does not have.
  if (options.allowJs) overrides["allowJs"] = true;
  if (built.size > 0 && options.jsx === undefined) overrides["jsx"] = "preserve";
  if (version.major < 6)
    Object.assign(overrides, {
      strict: options.strict,
      types: options.types,
      noUncheckedSideEffectImports: options.noUncheckedSideEffectImports,
    });
  // Up to TypeScript 5, `module` may imply the target.
  if (options.target !== undefined && (version.major < 6 || options.target < ts.ScriptTarget.ES2015))
    overrides["target"] = nameOf(options.target);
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
  if (typeof baseUrl === "string")
    Object.assign(overrides, {
      baseUrl: null,
      paths: { "*": [absolute(baseUrl, "*")], ...pathsWith(project, links) },
    });
  else if (links.size > 0) overrides["paths"] = pathsWith(project, links);
  return overrides;
}
