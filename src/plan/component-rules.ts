// Holds back a fix that is right for plain TypeScript, and breaks a rule of Vue's or Svelte's.
import { ts } from "ts-morph";
import type { Component } from "../discover/components/component.js";
import { markupIn } from "../discover/components/script.js";
import type { Edit, Span } from "../model/edit.js";
import { type Fix, left, type Refusal } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Site } from "../model/transform.js";
import { wordsIn } from "../render/orphans.js";
import { placeFor } from "../render/placement.js";
import { isLazyRune } from "../syntax/evaluation.js";
import { collect, enclosingFunction, hasModifier, holder, isConst, nodeAt, spanOf } from "../syntax/nodes.js";
import { declaredNames } from "../syntax/statements.js";

const HOISTED = /^(define(Props|Emits|Model|Options|Slots)|withDefaults)$/;
/** Calls that the framework's compiler must find in just that place. */
const MACRO = /^(define(Props|Emits|Model|Options|Slots|Expose)|withDefaults|\$\w+(\.\w+)?)$/;

const isCallOf = (pattern: RegExp) => (node: ts.Node) =>
  ts.isCallExpression(node) && pattern.test(node.expression.getText());
const isReactiveStatement = (node: ts.Node): boolean =>
  ts.isLabeledStatement(node) && node.label.text === "$";
const isWithin = (outer: Span, { start, end }: Span): boolean => outer.start <= start && end <= outer.end;

/** `Object as PropType<T>` and `Array as () => T[]` are how Vue is told a prop's type, in any kind of file. */
export function isPropIdiom(site: Site): boolean {
  if (site.kind !== "cast") return false;
  const { node, operand } = site;
  const isConstructor = /^(Object|Array|String|Number|Boolean|Function|Date|Symbol)$/.test(operand.getText());
  return (
    /^(\w+\.)?PropType</.test(node.type.getText()) ||
    (isConstructor && ts.isFunctionTypeNode(node.type) && ts.isPropertyAssignment(holder(node)))
  );
}

/** The script blocks as they stand now, in the order of the component's. */
const blocksOf = memo(({ text }: ts.SourceFile): Span[] => {
  const markup = markupIn(text);
  return markup.slice(1).map(({ start }, index) => ({ start: markup[index]?.end ?? start, end: start }));
});

/** The framework changes props and state with no write that the script shows. */
function reactiveNames(file: ts.SourceFile): string[] {
  const isLive = (each: ts.VariableDeclaration | ts.PropertyDeclaration): boolean => {
    const value = each.initializer?.getText() ?? "";
    const isOuter = ts.isVariableDeclaration(each) && each.parent.parent.parent === file;
    return value.startsWith("$") || (isOuter && (!isConst(each) || /^(define|withDefaults)/.test(value)));
  };
  return [...collect(file, ts.isVariableDeclaration), ...collect(file, ts.isPropertyDeclaration)]
    .filter(isLive)
    .flatMap(declaredNames)
    .map(({ text }) => text);
}

const broken = (detail: string): Refusal => left("framework-rule", detail);

/** A fix, and the script that it is for. */
interface Change {
  readonly fix: Fix;
  readonly site: Site;
  readonly edits: readonly Edit[];
  /** The texts of the functions that it adds. */
  readonly bodies: readonly string[];
  /** What the instance script declares. */
  readonly locals: readonly ts.Identifier[];
}

function namesOneOf(names: readonly ts.Identifier[], texts: readonly string[]): boolean {
  return texts.flatMap(wordsIn).some((word) => names.some(({ text }) => text === word));
}

export function componentRuleBroken(
  fix: Fix,
  site: Site,
  component: Component,
  isChecked: boolean,
): Refusal | undefined {
  const { file, node } = site;
  const blocks = blocksOf(file);
  const edits = fix.edits.filter((edit) => edit.file === file.fileName);
  const functions = fix.functions ?? [];
  const places = functions.map(({ usedAt }) => placeFor(file, usedAt)).map((at) => ({ start: at, end: at }));
  if (fix.keepsLines || ![...edits, ...places].every((span) => blocks.some((each) => isWithin(each, span))))
    return broken("The fix would have to change more than the script.");
  if (functions.some(({ name }) => component.templateNames.has(name)))
    return broken("The template has the guard's name for something else.");

  const macro = ts.findAncestor(node.parent, isCallOf(HOISTED));
  if (macro && ts.isCallExpression(macro) && edits.some(({ start }) => start === macro.arguments.pos - 1))
    return broken("A macro takes a type or a value, and not both.");

  const home = blocks.find((block) => isWithin(block, spanOf(node)));
  const instance = blocks[component.blocks.findIndex(({ isInstance }) => isInstance)];
  const locals = file.statements
    .filter((each) => instance && isWithin(instance, spanOf(each)) && !ts.isImportDeclaration(each))
    .flatMap(declaredNames);
  const change = { fix, site, edits, bodies: functions.map(({ text }) => text), locals };
  if (instance && home !== instance)
    return needsInstance(change, home, instance)
      ? broken("This script cannot see the instance's.")
      : undefined;
  if (!isChecked && (component.isGeneric || reachesTemplateUnnamed(site)))
    return left("unchecked-user", "Only the framework's checker can judge it, and that is not installed.");
  return fix.grade === "types-only" ? undefined : (macroRuleBroken(change) ?? reactivityBroken(change));
}

/** A `.svelte.ts` module has no markup, and yet has runes. */
export function runeRuleBroken(fix: Fix, site: Site): Refusal | undefined {
  const { fileName } = site.file;
  if (fix.grade === "types-only" || !/\.svelte(\.\w+)?\.[cm]?ts$/.test(fileName)) return undefined;
  const change = {
    fix,
    site,
    edits: fix.edits.filter(({ file }) => file === fileName),
    bodies: [],
    locals: [],
  };
  return macroRuleBroken(change) ?? reactivityBroken(change);
}

function needsInstance(
  { fix, site, edits, bodies, locals }: Change,
  home: Span | undefined,
  instance: Span,
): boolean {
  // One guard serves both blocks, and goes above its first caller.
  const mayLandInInstance = bodies.length > 0 && instance.start < site.node.pos;
  const importsAtHome = (fix.imports ?? []).every(
    ({ declarationAt: at }) => home && isWithin(home, { start: at, end: at }),
  );
  return (
    mayLandInInstance || !importsAtHome || namesOneOf(locals, [...edits.map(({ text }) => text), ...bodies])
  );
}

/** A macro's types and those of `$:` do, and a compiler takes an `export let` prop for its default value. */
function reachesTemplateUnnamed({ file, node }: Site): boolean {
  const hasProps = file.statements.some(
    (each) => ts.isVariableStatement(each) && hasModifier(each, ts.SyntaxKind.ExportKeyword),
  );
  const owner = ts.findAncestor(node, (at) => isCallOf(HOISTED)(at) || isReactiveStatement(at));
  return owner !== undefined || (hasProps && !enclosingFunction(node));
}

function macroRuleBroken({ site, edits, bodies, locals }: Change): Refusal | undefined {
  const values = locals.filter(
    ({ parent }) => !ts.isInterfaceDeclaration(parent) && !ts.isTypeAliasDeclaration(parent),
  );
  const written = edits.map(({ text }) => text);
  if (ts.findAncestor(site.node, isCallOf(HOISTED)) && (bodies.length > 0 || namesOneOf(values, written)))
    return broken("A macro's arguments are hoisted, and cannot call a local guard.");
  const isOnMacro = site.kind === "cast" && isCallOf(MACRO)(site.operand);
  return isOnMacro ? broken("A macro must stay where it is.") : undefined;
}

function reactivityBroken({ site: { file, node }, edits, bodies, locals }: Change): Refusal | undefined {
  const reactive = ts.findAncestor(node, isReactiveStatement);
  const lazy = ts.findAncestor(node, isLazyRune) ?? reactive;
  if (lazy && !edits.every(({ start, end }) => lazy.getStart() < start && end <= lazy.end))
    return broken("The check would leave the reactive expression.");
  const variables = locals.filter(({ parent }) => ts.isVariableDeclaration(parent));
  if (reactive && namesOneOf(variables, bodies)) return broken("The guard would hide a dependency of `$:`.");
  const live = reactiveNames(file);
  // A constant holds the value of one moment, and a narrowing of a live one does not outlast an `await`.
  const movesLiveValue = edits.some(({ start, end, text }) => {
    const moved = `${file.text.slice(start, end)} ${text}`;
    const isMoved = /^\s*const\b/.test(moved) || /^\s*const\b/.test(text);
    const isForLater = enclosingFunction(nodeAt(file, start)) !== enclosingFunction(node);
    const words = wordsIn(`${moved} ${node.getText()}`);
    return (isMoved || isForLater) && words.some((word) => live.includes(word) || word.startsWith("$"));
  });
  return movesLiveValue ? broken("A prop or state would be read at another time.") : undefined;
}
