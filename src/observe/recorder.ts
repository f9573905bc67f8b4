// Puts a recording check around each cast that a guard could decide. It is a transform, so the compiler judges it too.
import { ts } from "ts-morph";
import { testOfClaim } from "../guards/plan.js";
import { atomsOf, importsOfTest, printTest, type Test } from "../guards/test/test.js";
import { readCast } from "../guards/value.js";
import type { Settings } from "../migrate.js";
import { GRADES } from "../model/fix.js";
import type { CastSite, Context, Transform } from "../model/transform.js";
import { runsDetached } from "../types/detached.js";
import { insert } from "../syntax/edits.js";
import { isWritten, passesThis } from "../syntax/evaluation.js";
import { holder, isCast } from "../syntax/nodes.js";
import { styleOf } from "../syntax/style.js";
import { has, membersOf, propertyType } from "../types/kinds.js";
import { MARK, recordingFunction, SUBJECT } from "./log.js";

/** Whether a call around the cast leaves the code's meaning as it is. */
function canWrap({ node }: CastSite, context: Context): boolean {
  const parent = holder(node);
  const isWrapped = ts.isCallExpression(parent) && parent.expression.getText().startsWith(MARK);
  // `<A>await <B>x` would get both closing parts at one place, in no set order.
  const sharesEnd = ts.findAncestor(node.parent, (at) => (at.end === node.end ? isCast(at) : "quit"));
  // `typeof` takes a global that does not exist, and a call does not.
  const needsReference = isWritten(node) || passesThis(node) || ts.isTypeOfExpression(parent);
  return !isWrapped && !sharesEnd && !needsReference && !runsDetached(node, context);
}

/** The tags that the operand's type spells out. Any other value may be the user's data, and is never logged. */
function tagArguments({ operand }: CastSite, test: Test, checker: ts.TypeChecker): string {
  const tagAtom = atomsOf(test).find((atom) => atom.kind === "tag");
  const key = tagAtom && !tagAtom.via ? tagAtom.key : "";
  const tags = membersOf(checker.getTypeAtLocation(operand))
    .flatMap((member) => (key ? (propertyType(member, key, checker) ?? []) : member))
    .flatMap(membersOf)
    .flatMap((tag): unknown[] => {
      if (has(tag, ts.TypeFlags.BooleanLiteral)) return [checker.typeToString(tag) === "true"];
      return tag.isStringLiteral() || tag.isNumberLiteral() ? [tag.value] : [];
    });
  return tags.length > 0 ? `, ${JSON.stringify(key)}, ${JSON.stringify([...new Set(tags)])}` : "";
}

function recorder(log: string): Transform {
  return {
    name: "recorder",
    summary: "Logs whether each cast holds.",
    *plan(site, context) {
      if (site.kind !== "cast" || !canWrap(site, context)) return;
      const { node, file } = site;
      const { checker } = context;
      const test = testOfClaim(readCast(node, checker), context)?.test;
      if (!test) return;
      const id = context.idOf(node);
      // Scripts share their globals, so each file's function has a name of its own.
      const name = `${MARK}_${id.replace(/:.*/, "")}`;
      const check = `(${SUBJECT}: any) => ${printTest(test, SUBJECT, styleOf(file)).text}`;
      const request = {
        file: file.fileName,
        name,
        text: recordingFunction(name, log),
        usedAt: node.getStart(),
      };
      yield {
        kind: "fix",
        grade: "equivalent",
        why: "The check only takes note.",
        keepsLines: true,
        edits: [
          insert(node, node.getStart(), ` ${name}(`),
          insert(node, node.end, `, "${id}", ${check}${tagArguments(site, test, checker)})`),
        ],
        functions: file.text.includes(name) ? [] : [request],
        imports: importsOfTest(test),
      };
    },
  };
}

/** What to lay over a run's settings, for it to plan the recording checks. */
export function recordingSettings(log: string): Partial<Settings> {
  return {
    transforms: [recorder(log)],
    assert: "all",
    grades: GRADES,
    keepExports: false,
    todo: false,
    format: false,
  };
}
