// Builds the edits that give a function, or its class, the signature that a term describes.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import type { Fix } from "../../src/model/fix.js";
import type { AnyReturnSite, Context } from "../../src/model/transform.js";
import { replace } from "../../src/syntax/edits.js";
import { isExported } from "../../src/syntax/statements.js";
import { nameOfFunction, signatureChange } from "../../src/types/callers.js";
import { constraintFor, parametersFor } from "./constraint.js";
import { feedersOf, fieldOf } from "./holder.js";
import { declareTypeParameters, fill, spell, type Speller } from "./spell.js";
import { type Hole, holesOf, type Term } from "./term.js";
import { createTracer, trace, type Tracer } from "./trace.js";

const MAX_LENGTH = 80;

/** In order of preference. */
export function fixesFor(site: AnyReturnSite, term: Term, tracer: Tracer, context: Context): Fix[] {
  // Items that go into one list may have to be of one type.
  const isMixedList =
    term.kind === "array" && term.of.kind === "union" && term.of.terms.every(({ kind }) => kind === "hole");
  return [false, ...(isMixedList ? [true] : [])].flatMap((isUniform) =>
    fixesWith(site, term, tracer, context, isUniform),
  );
}

function fixesWith(
  site: AnyReturnSite,
  term: Term,
  tracer: Tracer,
  context: Context,
  isUniform: boolean,
): Fix[] {
  const { node, returnType } = site;
  const holes = new Set(holesOf(term));
  const isHeld = [...holes].some((hole) => fieldOf(hole, node));
  const speller: Speller = {
    owner: isHeld ? node.parent : node,
    context,
    names: new Map(),
    keys: new Map(),
    imports: [],
    isUniform,
  };
  const text = spell(term, speller);
  if (!text || text.length > MAX_LENGTH) return [];
  const locals = [...tracer.locals].flatMap(([annotation, held]) => {
    const spelled = spell(held, speller);
    return spelled ? [replace(annotation, spelled)] : [];
  });
  const fix = (why: string, edits: readonly Edit[], changes = signatureChange(node)): Fix => ({
    kind: "fix",
    grade: "types-only",
    why,
    edits: [replace(returnType, text), ...locals, ...edits],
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
  return functionEdits(tracer, speller).map((edits) =>
    fix("The result comes from a parameter, so it has that parameter's type.", edits),
  );
}

function functionEdits(tracer: Tracer, speller: Speller): Edit[][] {
  const fills: Edit[] = [];
  const declared: string[] = [];
  for (const [hole, name] of speller.names) {
    const [, indexed] = [...speller.keys].find(([key]) => (key.type ?? key) === hole) ?? [];
    const annotation = annotationFor(hole, name, tracer, speller);
    const constraint = indexed
      ? `keyof ${speller.names.get(indexed)}`
      : tracer.invoked.has(hole)
        ? ""
        : constraintFor(hole, tracer, speller);
    if (!annotation || constraint === undefined) return [];
    fills.push(fill(hole, annotation));
    declared.push(constraint ? `${name} extends ${constraint}` : name);
  }
  // `Object.keys`, `in` and spreading take only objects.
  const wantsObject = /\bObject\.| in |\.\.\./.test(tracer.owner.body.getText());
  const asObjects = declared.map((each) => (each.includes(" ") ? each : `${each} extends object`));
  return [declared, ...(wantsObject ? [asObjects] : [])].map((list) => [
    ...fills,
    ...declareTypeParameters(tracer.owner, [...new Set(list)]),
  ]);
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
  if (!call) return name;
  const parameters =
    ts.isParameter(hole) || ts.isParameter(hole.parent) ? parametersFor(call, speller) : undefined;
  return parameters === undefined
    ? undefined
    : `${ts.isNewExpression(call) ? "new " : ""}(${parameters}) => ${name}`;
}
