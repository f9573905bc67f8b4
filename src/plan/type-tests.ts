// Code that tests types. A cast there is the input under test, so a test that still passes without it tests less.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import { isLexical, mentions } from "../syntax/nodes.js";
import { declaredNames, statementOf } from "../syntax/statements.js";
import { scopeOf } from "../types/symbols.js";

const FILE = /[.-](test-d|spec-d|tst|typetests?|types?[.-](test|spec)s?|(test|spec)[.-]types?)\.[cm]?tsx?$/;
const FOLDER =
  /(^|\/)_*(test-dts|test-d|dts-tests?|([\w-]+-)?dtslint|tsd|typ(es?|ings?)[-_]?tests?|tests?[-_]types)_*\//i;

export function isTypeTestPath(file: string): boolean {
  return FILE.test(file) || FOLDER.test(file);
}

const ASSERTIONS =
  "expect(Not)?(Type|TypeOf|Assignable|Deprecated)|expect(Error|Never)|assert(Not)?(Type|TypeOf|Assignable)|attest";
const CALL = new RegExp(`^(${ASSERTIONS})$`);
const TYPE = /^(Expect|ExpectTrue|ExpectFalse|Assert|AssertTrue|AssertFalse)$/;
const COMMENT = /\/\/\s*(\$Expect(Type|Error)|\^\?)/;
const TSD = /from ["']tsd["']/;
const HINT = new RegExp(
  `${ASSERTIONS}|${TSD.source}|assertEqual<|\\.type\\.|\\b(Expect|Assert)\\w*<|${COMMENT.source}`,
);

const mayTestTypes = memo((file: ts.SourceFile) => HINT.test(file.text));

/** `expectTypeOf(a)`, and each call that is chained to it. */
function isAssertion(node: ts.Node): boolean {
  if (ts.isTypeReferenceNode(node)) return TYPE.test(node.typeName.getText());
  if (ts.isPropertyAccessExpression(node))
    return isAssertion(node.expression) || (node.name.text === "type" && /^expect[(<]/.test(node.getText()));
  if (!ts.isCallExpression(node)) return false;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  const name = ts.isIdentifier(callee) ? callee.text : "";
  // Outside tsd, `printType` is a name for ordinary code.
  if (name === "printType") return TSD.test(node.getSourceFile().text);
  return CALL.test(name) || (name === "assertEqual" && !!node.typeArguments) || isAssertion(node.expression);
}

/** dtslint and twoslash state the expected type in a comment above, beside or below. */
function hasExpectation(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  const after = /^.*(\n\s*\/\/\s*\^\?)?/.exec(text.slice(statement.end, statement.end + 300))?.[0] ?? "";
  const above = ts.getLeadingCommentRanges(text, statement.pos) ?? [];
  return COMMENT.test(after) || above.some(({ pos, end }) => text.slice(pos, end).includes("$Expect"));
}

function isAsserted(node: ts.Node): boolean {
  const statement = statementOf(node);
  return ts.findAncestor(node, isAssertion) !== undefined || (!!statement && hasExpectation(statement));
}

/** Whether a type assertion looks at this node, at once or through the variables that it initialises. */
export function isUnderTypeTest(node: ts.Node): boolean {
  if (!mayTestTypes(node.getSourceFile())) return false;
  const reached = new Set([node]);
  for (const each of reached) {
    if (isAsserted(each)) return true;
    const statement = statementOf(each);
    const names = statement && ts.isVariableStatement(statement) ? declaredNames(statement) : [];
    for (const name of names)
      for (const use of mentions(scopeOf(name), name.text).filter(isLexical)) reached.add(use);
  }
  return false;
}
