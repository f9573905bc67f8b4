// Builds the edits that give a function, or its class, the signature that a term describes.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import type { Fix } from "../../src/model/fix.js";
import type { Context } from "../../src/model/transform.js";
import { annotateResult } from "../../src/syntax/annotations.js";
import { insert, replace } from "../../src/syntax/edits.js";
import { collect, fileSpanOf } from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import { nameOfFunction, signatureChange } from "../../src/types/callers.js";
import { isGivenMixture } from "./arguments.js";
import { type Link, linksOf, stepResults } from "./callbacks.js";
import { constraintFor, parametersFor } from "./constraint.js";
import { forwardedLists } from "./forwarded.js";
import { feedersOf, fieldOf } from "./holder.js";
import { isAssign } from "./merge.js";
import { declareTypeParameters, fill, nameFor, spell, type Speller } from "./spell.js";
import { alternatives, type Hole, holesOf, partsOf, type Term } from "./term.js";
import { createTracer, trace } from "./trace.js";
import type { Tracer } from "./tracer.js";

const MAX_LENGTH = 80;
/** A class with more fields than this is about something else, and its users would not want a type argument. */
const MAX_FIELDS = 4;

/** One way to write the signature. */
interface Variant extends Pick<Speller, "isUniform" | "thenables"> {
  readonly links: readonly Link[];
  readonly isSpelledOut: boolean;
}

/** In order of preference. `isSpelledOut` asks for a return type even where there was none. */
export function fixesFor(term: Term, tracer: Tracer, context: Context, isSpelledOut: boolean): Fix[] {
  // Items that go into one list may have to be of one type.
  const items = alternatives(term).flatMap((list) => (list.kind === "array" ? alternatives(list.of) : []));
  const isMixedList =
    alternatives(term).every(({ kind }) => kind === "array") &&
    items.length > 1 &&
    items.every(({ kind }) => kind === "hole");
  const holes = holesOf(term);
  const isOwn = holes.length > 0 && !holes.some((hole) => fieldOf(hole, tracer.owner));
  const linked = isOwn ? linksOf(tracer) : [];
  const awaited = isOwn ? onlyAwaited(term, tracer) : [];
  return [linked, ...(linked.length > 0 ? [[]] : [])].flatMap((links) =>
    [[], ...(awaited.length > 0 ? [awaited] : [])].flatMap((thenables) =>
      [false, ...(isMixedList ? [true] : [])].flatMap((isUniform) =>
        fixesWith(term, tracer, context, { links, thenables: new Set(thenables), isUniform, isSpelledOut }),
      ),
    ),
  );
}

/** The parameters, and results of callbacks, that reach the result only through a promise. */
function onlyAwaited(term: Term, { invoked }: Tracer): Hole[] {
  const awaited = partsOf(term).flatMap((part) =>
    part.kind === "awaited" && part.of.kind === "hole" ? [part.of.hole] : [],
  );
  const count = (holes: readonly Hole[], hole: Hole): number => holes.filter((each) => each === hole).length;
  return awaited.filter(
    (hole) =>
      (ts.isParameter(hole.parent) || ts.isFunctionTypeNode(hole.parent)) &&
      !invoked.has(hole) &&
      count(awaited, hole) === count(holesOf(term), hole),
  );
}

/** A return type is added only where the compiler would infer a false or a vaguer one. */
function resultEdits(term: Term, text: string, { owner }: Tracer, isSpelledOut: boolean): Edit[] {
  const isInferredBadly =
    isSpelledOut || partsOf(term).some(({ kind }) => kind === "merge" || kind === "awaited");
  if (!owner.type && !isInferredBadly) return [];
  const isReadonly = owner.type && ts.isTypeOperatorNode(owner.type);
  return annotateResult(owner, isReadonly ? `readonly ${text}` : text);
}

/** Names go by the order of the parameters, as a person would give them. */
function nameHoles(holes: Iterable<Hole>, links: readonly Link[], speller: Speller): void {
  for (const hole of [...holes, ...links.flatMap(({ sources }) => sources)].toSorted(
    (a, b) => a.pos - b.pos,
  )) {
    const name = nameFor(hole, speller);
    const shared = links.flatMap(({ sources }) => (sources.includes(hole) ? sources : []));
    if (name) for (const each of shared) speller.names.set(each, name);
  }
}

function fixesWith(
  term: Term,
  tracer: Tracer,
  context: Context,
  { links, isSpelledOut, ...variant }: Variant,
): Fix[] {
  const node = tracer.owner;
  const holes = new Set(holesOf(term));
  const isHeld = [...holes].some((hole) => fieldOf(hole, node));
  const speller: Speller = {
    owner: isHeld ? node.parent : node,
    context,
    names: new Map(),
    keys: new Map(),
    imports: [],
    ...variant,
  };
  nameHoles(holes, links, speller);
  const text = spell(term, speller);
  if (!text || text.length > MAX_LENGTH) return [];
  const locals = [...tracer.locals].flatMap(([annotation, held]) => {
    const spelled = spell(held, speller);
    return spelled ? [replace(annotation, spelled)] : [];
  });
  const nevers = [...tracer.rejected].map(({ expression }) => insert(expression, expression.end, "<never>"));
  const fix = (why: string, edits: readonly Edit[], changes = signatureChange(node)): Fix => ({
    kind: "fix",
    grade: "types-only",
    why,
    edits: [...resultEdits(term, text, tracer, isSpelledOut), ...locals, ...nevers, ...edits],
    imports: speller.imports,
    changes,
  });
  if (holes.size === 0) return [fix(`Every \`return\` gives \`${text}\`.`, [])];
  if (isHeld) {
    const owner = node.parent;
    if (!ts.isClassDeclaration(owner) || !owner.name) return [];
    const changes = { name: owner.name.text, exported: isExported(owner) };
    return classEdits(owner, tracer, speller).map((edits) =>
      fix("The class hands back what it was given.", edits, changes),
    );
  }
  if (ts.isAccessor(node) || (!nameOfFunction(node) && !ts.isFunctionDeclaration(node))) return [];
  const callbacks = links.flatMap(({ annotation, sources: [source] }) => {
    const name = source && speller.names.get(source);
    return name ? [replace(annotation, name)] : [];
  });
  const needsTyped = stepResults(links, node, context).map(fileSpanOf);
  return functionEdits(term, tracer, speller).map((edits) => ({
    ...fix("The result comes from a parameter, so it has that parameter's type.", [...edits, ...callbacks]),
    needsTyped,
  }));
}

function functionEdits(term: Term, tracer: Tracer, speller: Speller): Edit[][] {
  const { owner, checker } = tracer;
  const copied = [
    ...collect(owner.body, ts.isSpreadAssignment).map(({ expression }) => expression),
    ...collect(owner.body, ts.isCallExpression).flatMap((call) =>
      isAssign(call, checker) ? call.arguments : [],
    ),
  ];
  const layers = [
    ...partsOf(term).flatMap((part) => (part.kind === "merge" ? part.terms : [])),
    ...copied.flatMap((each) => trace(each, createTracer(owner, checker)) ?? []),
  ];
  const fills: Edit[] = [];
  const declared: string[] = [];
  for (const [hole, name] of speller.names) {
    const [, indexed] = [...speller.keys].find(([key]) => (key.type ?? key) === hole) ?? [];
    const annotation = annotationFor(hole, name, tracer, speller);
    const constraint = indexed
      ? `keyof ${speller.names.get(indexed)}`
      : tracer.invoked.has(hole)
        ? ""
        : constraintFor(hole, term, tracer, speller);
    if (!annotation || constraint === undefined) return [];
    fills.push(fill(hole, annotation));
    // A primitive compiles in a spread, and adds none of its members.
    const bound =
      constraint || (layers.some((each) => each.kind === "hole" && each.hole === hole) ? "object" : "");
    declared.push(bound ? `${name} extends ${bound}` : name);
  }
  // Two shapes that are spelled out, as of a reducer's state and action, are types that want names.
  if (new Set(declared.filter((each) => each.includes("{"))).size > 1) return [];
  // `Object.keys`, `in` and spreading take only objects.
  // A protected method is a hook, and must go on taking what subclasses give it.
  const wantsObject =
    /\bObject\.| in |\.\.\./.test(tracer.owner.body.getText()) &&
    !(ts.getCombinedModifierFlags(tracer.owner) & ts.ModifierFlags.Protected);
  const asObjects = declared.map((each) => (each.includes(" ") ? each : `${each} extends object`));
  const lists = forwardedLists(tracer);
  const tuple =
    lists[0] && nameFor(lists[0], { ...speller, names: new Map(speller.names), isUniform: false }, "AP");
  return [declared, ...(wantsObject ? [asObjects] : [])].flatMap((list) => {
    const edits = (...first: string[]): Edit[] => [
      ...fills,
      ...declareTypeParameters(owner, [...first, ...new Set(list)]),
    ];
    const forwarding = tuple && [
      ...edits(`${tuple} extends unknown[]`),
      ...lists.map((each) => replace(each, tuple)),
    ];
    return [...(forwarding ? [forwarding] : []), edits()];
  });
}

function classEdits(owner: ts.ClassDeclaration, tracer: Tracer, speller: Speller): Edit[][] {
  const [[hole, name] = [], second] = speller.names;
  const field = hole && fieldOf(hole, tracer.owner);
  if (!hole || !name || second || !field || tracer.invoked.size > 0) return [];
  const feeders = feedersOf(field, speller.context, (value, method) =>
    trace(value, createTracer(method, tracer.checker)),
  );
  if (
    !feeders?.every(
      (each) =>
        each === hole || !fieldOf(each, tracer.owner) || ts.findAncestor(each, ts.isConstructorDeclaration),
    )
  )
    return [];
  const fields = owner.members.flatMap<ts.Node>((member) =>
    ts.isConstructorDeclaration(member)
      ? member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member))
      : [member].filter(ts.isPropertyDeclaration),
  );
  const parameters = feeders.flatMap((each) => ts.findAncestor(each, ts.isParameter) ?? []);
  if (fields.length > MAX_FIELDS || parameters.some((each) => isGivenMixture(each, speller.context)))
    return [];
  const fills = [...new Set([hole, ...feeders])].map((each) => fill(each, name));
  // With a default, annotations that name the class alone still compile.
  return [name, `${name} = unknown`].map((declared) => [
    ...fills,
    ...declareTypeParameters(owner, [declared]),
  ]);
}

/** The type parameter itself, or for a hole that is called or constructed, a signature that gives it. */
function annotationFor(hole: Hole, name: string, { invoked }: Tracer, speller: Speller): string | undefined {
  const call = invoked.get(hole);
  if (!call) return speller.thenables.has(hole) ? `${name} | PromiseLike<${name}>` : name;
  const parameters =
    ts.isParameter(hole) || ts.isParameter(hole.parent) ? parametersFor(call, speller) : undefined;
  return parameters === undefined
    ? undefined
    : `${ts.isNewExpression(call) ? "new " : ""}(${parameters}) => ${name}`;
}
