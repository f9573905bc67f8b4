// What a project's linter and build would make of code that the compiler accepts. Configs are searched, never run.
import { readText } from "../discover/encoding.js";
import { absolute, folderOf } from "../discover/paths.js";
import { foldersAround, namesIn } from "../format/detect.js";
import type { ToolSettings } from "../model/transform.js";

const LINT = /^(\.eslintrc(\.\w+)?|(es|ox)lint\.config\.\w+|\.oxlintrc\.jsonc?|tslint\.json|package\.json)$/;
const BIOME = /^\.?biome\.jsonc?$/;
const BABEL = /^(\.babelrc(\.\w+)?|babel\.config\.\w+)$/;
const BUILD = /\.config\.([\w-]+\.)?\w+$|^(package\.json|\.swcrc|\.?terser.*|(build|esbuild|gulpfile)\.\w+)$/;

const COMPILER = /^tsconfig.*\.json$/;

const METADATA = /(emitD|d)ecoratorMetadata["']?\s*:\s*true|transform-typescript-metadata/;
const BABEL_TYPESCRIPT = /@babel\/(preset|plugin-transform)-typescript/;
const MANGLING =
  /mangle-?props|\bmangle["']?\s*:\s*\{[^]{0,300}?\b(properties|props|regex)["']?\s*:(?!\s*false)/i;
const DOT_RULE = /(?:dot-notation|no-string-literal)["']?\s*:[\s[-]*["']?(\w+)/g;
const DOT_PRESET =
  /stylistic-?type-?checked|(extends|eslint-config-)[^\]}]{0,200}?\b(airbnb|standard|xo)\b|"xo"\s*:/i;

const CONDITION_RULE = /no-unnecessary-condition["']?\s*:[\s[-]*["']?(\w+)/g;
const CONDITION_PRESET = /strict-?type-?checked/i;
const PATTERN_RULE = /prefer-destructuring["']?\s*:[\s[-]*["']?(\w+)/g;
const PATTERN_PRESET = /(extends|eslint-config-)[^\]}]{0,200}?\b(airbnb|xo)\b|"xo"\s*:/i;

/** Whether a config has this rule on anywhere. Gives nothing if it does not speak of it. */
function isOnIn(text: string, rule: RegExp): boolean | undefined {
  const levels = [...text.matchAll(rule)].map(([, level = ""]) => level);
  return levels.length > 0 ? levels.some((level) => !/^(off|0|false)$/.test(level)) : undefined;
}

/** The nearest config that speaks of the rule decides. */
function dotRuleIn(name: string, text: string): string | false | undefined {
  if (BIOME.test(name)) {
    const isOff = /"useLiteralKeys"\s*:\s*"off"|"linter"\s*:\s*\{\s*"enabled"\s*:\s*false/.test(text);
    return !isOff && "useLiteralKeys";
  }
  if (!LINT.test(name)) return undefined;
  if (/allowPrivateClassPropertyAccess["']?\s*:\s*true/.test(text)) return false;
  const isOn = isOnIn(text, DOT_RULE);
  if (isOn !== undefined) return isOn && "dot-notation";
  return DOT_PRESET.test(text) ? "dot-notation" : undefined;
}

function settingsIn(folder: string): ToolSettings {
  const configs = foldersAround(folder).flatMap((each) =>
    namesIn(each)
      .filter(
        (name) =>
          name === "mangle.json" || [LINT, BIOME, BUILD, BABEL, COMPILER].some((kind) => kind.test(name)),
      )
      .toSorted()
      .map((name) => ({ name, text: readText(absolute(each, name)) ?? "" })),
  );
  const dotRule = configs.map(({ name, text }) => dotRuleIn(name, text)).find((rule) => rule !== undefined);
  const isOn = (rule: RegExp, preset: RegExp): boolean =>
    configs
      .filter(({ name }) => LINT.test(name))
      .map(({ text }) => isOnIn(text, rule) ?? (preset.test(text) || undefined))
      .find((verdict) => verdict !== undefined) ?? false;
  return {
    checksConditions: isOn(CONDITION_RULE, CONDITION_PRESET),
    prefersPatterns: isOn(PATTERN_RULE, PATTERN_PRESET),
    dotRule: dotRule === false ? undefined : dotRule,
    manglesIn: configs.find(({ name, text }) => name === "mangle.json" || MANGLING.test(text))?.name,
    rejectsDeclareFields:
      configs.some(({ name, text }) => (BABEL.test(name) ? /\btypescript\b/ : BABEL_TYPESCRIPT).test(text)) &&
      !configs.some(({ text }) => /allowDeclareFields["']?\s*:\s*true/.test(text)),
    emitsMetadata: configs.some(({ text }) => METADATA.test(text)),
  };
}

export function createToolSettings(): (file: string) => ToolSettings {
  const known = new Map<string, ToolSettings>();
  return (file) => {
    const folder = folderOf(file);
    const settings = known.get(folder) ?? settingsIn(folder);
    known.set(folder, settings);
    return settings;
  };
}
