// Once a record has its real type, the functions that infer their result from a lookup in it would hide a missing key.
import { ts } from "ts-morph";
import { type Fix, mergeNeeds } from "../../src/model/fix.js";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { collect, encloses, hasBody, hasModifier, returnsOf } from "../../src/syntax/nodes.js";
import { nameOfFunction } from "../../src/types/callers.js";
import { isPresenceAssumed, missesOf } from "./lookups.js";
import { fixesFor } from "./signature.js";
import { concrete, holesOf, union, wrap } from "./term.js";
import { createTracer, trace } from "./trace.js";
import type { Tracer } from "./tracer.js";

/** The fix with a return type for each such function, and then by itself, unless a caller may be ready for a missing value. */
export function withOtherReaders(fix: Fix, { owner, locals }: Tracer, context: Context): Fix[] {
  const retyped = [...locals.keys()].filter((each) => !encloses(owner, each));
  const readers = (retyped.length > 0 ? collect(owner.getSourceFile(), hasBody) : [])
    .filter(
      (each) => each !== owner && !each.type && nameOfFunction(each) && missesOf(each, [], context)?.length,
    )
    .flatMap((reader) => {
      const own = fixOfReader(reader, retyped, context);
      return own ? { reader, own } : [];
    });
  if (readers.length === 0) return [fix];
  const edits = readers.flatMap(({ reader, own }) =>
    own.edits.filter(({ start, end }) => start >= reader.pos && end <= reader.body.pos),
  );
  const { imports } = mergeNeeds(fix, ...readers.map(({ own }) => own));
  const isNeeded = readers.some(({ reader }) => !isPresenceAssumed(reader, context));
  return [{ ...fix, imports, edits: [...fix.edits, ...edits] }, ...(isNeeded ? [] : [fix])];
}

function fixOfReader(
  reader: FunctionWithBody,
  retyped: readonly ts.TypeNode[],
  context: Context,
): Fix | undefined {
  const { checker } = context;
  const tracer = createTracer(reader, checker);
  const absent = concrete(checker.getUndefinedType(), checker);
  const result = union(
    [...returnsOf(reader), ...(missesOf(reader, [], context) ?? [])].map((each) =>
      each ? trace(each, tracer) : absent,
    ),
  );
  const term = hasModifier(reader, ts.SyntaxKind.AsyncKeyword) ? wrap("promise", result) : result;
  const isReader = retyped.some((each) => tracer.locals.has(each)) && !reader.asteriskToken;
  return term && isReader && holesOf(term).length === 0
    ? fixesFor(term, tracer, context, true)[0]
    : undefined;
}
