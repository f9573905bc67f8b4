// `x.hasOwnProperty("k")` becomes `"k" in x`, which the compiler follows.
import { ts } from "ts-morph";
import { freedCasts, withFreed } from "../src/guards/freed.js";
import { negate } from "../src/guards/test.js";
import { split } from "../src/guards/verdict.js";
import type { Edit } from "../src/model/edit.js";
import { type Fix, left, type Outcomes } from "../src/model/fix.js";
import type { Context, OwnCheckSite, Transform } from "../src/model/transform.js";
import { governedBy } from "../src/syntax/branches.js";
import { replaceExpression } from "../src/syntax/edits.js";
import { accessOn, keyOf, lastName, referenceKey } from "../src/syntax/evaluation.js";
import { asNot, collect, holder, isWholeCast, uncast } from "../src/syntax/nodes.js";
import { type Code, Precedence } from "../src/syntax/precedence.js";
import { quoted, styleOf } from "../src/syntax/style.js";
import { mayBeInherited } from "../src/types/inherited.js";
import { isAny, isNullish, mayBePrimitive, membersOf } from "../src/types/kinds.js";

export const inNarrowing: Transform = {
  name: "in-narrowing",
  summary:
    'Turns an own-property check on a literal key into `"key" in value`, and drops the casts that this frees.',
  example: {
    before: 'if (entry.hasOwnProperty("headline")) show((entry as Story).headline);',
    after: 'if ("headline" in entry) show(entry.headline);',
  },
  *plan(site, context) {
    if (site.kind === "own-check") yield* rewrite(site, context);
  },
};

function* rewrite(site: OwnCheckSite, context: Context): Outcomes {
  const { checker } = context;
  const { node } = site;
  const receiver = uncast(site.receiver);
  const key = site.key.text;
  const type = checker.getTypeAtLocation(receiver);
  if (isAny(type)) return yield left("from-any");
  const members = membersOf(type).filter((member) => !isNullish(member));
  if (members.some((member) => mayBePrimitive(member, checker))) return yield left("primitive-receiver");
  if (mayBeInherited(key, receiver, members, context)) return yield left("inherited-key");
  if (ts.isOptionalChain(node) || members.length < membersOf(type).length)
    return yield left("primitive-receiver", "It may be null or undefined.");
  if (referenceKey(receiver) === undefined) return yield left("nothing-to-narrow");

  const { whenTrue, whenFalse } = split({ kind: "key", key }, members, context);
  const passed = governedBy(node, true);
  const freed = [
    ...freedCasts(passed, receiver, whenTrue, checker),
    ...freedCasts(governedBy(node, false), receiver, whenFalse, checker),
  ];
  const narrows =
    whenTrue.length > 0 &&
    (whenTrue.length < members.length || whenFalse.length < members.length) &&
    members.length > 1;
  // Since TypeScript 4.9, `in` also adds a key that no member declares.
  const readsOfKey = passed
    .flatMap((region) => collect(region, isWholeCast))
    .filter((cast) => {
      const access = accessOn(cast);
      return (
        access !== undefined && keyOf(access) === key && referenceKey(uncast(cast)) === referenceKey(receiver)
      );
    });
  const fix: Fix = {
    kind: "fix",
    grade: "equivalent",
    why: `No prototype of the receiver has \`${key}\`, so \`in\` gives the same answer, and the compiler follows it.`,
    edits: inEdits(site, receiver),
    narrows: lastName(receiver),
  };
  if (narrows) return yield* withFreed(fix, freed);
  const [withCasts, alone] = withFreed(fix, [...freed, ...readsOfKey]);
  if (withCasts && alone) yield withCasts;
  yield left("nothing-to-narrow");
}

function inEdits({ node, key, file }: OwnCheckSite, receiver: ts.Expression): Edit[] {
  const literal = ts.isNoSubstitutionTemplateLiteral(key) ? quoted(key.text, styleOf(file)) : key.getText();
  const code: Code = { text: `${literal} in ${receiver.getText()}`, precedence: Precedence.relational };
  const negation = asNot(holder(node));
  return negation ? replaceExpression(negation, negate(code)) : replaceExpression(node, code);
}
