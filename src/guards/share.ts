// Once the passes are done, moves a guard that several files were given to the module that declares its type.
import { ts } from "ts-morph";
import type { Span } from "../model/edit.js";
import type { Fix } from "../model/fix.js";
import type { Context, Transform } from "../model/transform.js";
import { edit, insertBelow, standsAlone } from "../syntax/edits.js";
import { nextLineStart, withOwnLines } from "../syntax/lines.js";
import { collect, hasBody, isLexical, soleResult, spanOf } from "../syntax/nodes.js";
import { topLevelStatement } from "../syntax/statements.js";
import { indented, returnStatement, styleOf } from "../syntax/style.js";
import { importsOf, moduleOf, runsAtRunTime } from "../types/modules.js";
import { nameOf } from "../types/names.js";
import { isFreeName, symbolOf } from "../types/symbols.js";
import { essence } from "./functions.js";
import { readTest } from "./read-test.js";
import { signatureFor } from "./signature.js";
import { printTest } from "./test.js";

interface Copy {
  readonly node: ts.FunctionDeclaration;
  readonly body: ts.Block;
  readonly accepts: ts.Type;
  readonly claims: ts.Type;
}

function asCopy(node: ts.Node, { checker }: Context): Copy | undefined {
  if (!ts.isFunctionDeclaration(node) || !node.body || node.typeParameters) return undefined;
  const [parameter] = node.parameters;
  const claim = node.type && ts.isTypePredicateNode(node.type) ? node.type.type : undefined;
  return (
    parameter &&
    claim && {
      node,
      body: node.body,
      accepts: checker.getTypeAtLocation(parameter),
      claims: checker.getTypeFromTypeNode(claim),
    }
  );
}

/** `generated` tells the functions that this run wrote from the project's own, which stay where they are. */
export function shareGuards(generated: (node: ts.Node) => boolean): Transform {
  return {
    name: "share-guards",
    summary: "Exports a guard once, beside its type.",
    finds: (node) => ts.isFunctionDeclaration(node) && generated(node),
    *plan({ node, kind }, context) {
      const copy = kind === "other" ? asCopy(node, context) : undefined;
      const fix = copy && share(copy, generated, context);
      if (fix) yield fix;
    },
  };
}

function share(first: Copy, generated: (node: ts.Node) => boolean, context: Context): Fix | undefined {
  const { checker, sources } = context;
  const name = first.node.name?.text ?? "";
  const type = (first.claims.aliasSymbol ?? first.claims.getSymbol())?.declarations?.[0];
  const home = type?.getSourceFile();
  if (!type || !home || !ts.isExternalModule(home)) return undefined;
  const importFor = (file: ts.SourceFile): ts.ImportDeclaration | undefined =>
    importsOf(file).find((each) => {
      const bindings = each.importClause?.namedBindings;
      return (
        bindings &&
        ts.isNamedImports(bindings) &&
        moduleOf(each, checker)?.valueDeclaration === home &&
        runsAtRunTime(each, context)
      );
    });
  const copies = sources
    .filter((file) => file.text.includes(`function ${name}(`) && (file === home || importFor(file)))
    .flatMap((file) =>
      file.statements.filter(
        (each) => ts.isFunctionDeclaration(each) && each.name?.text === name && generated(each),
      ),
    )
    .flatMap((each) => asCopy(each, context) ?? [])
    .filter(
      ({ claims, body }) =>
        claims === first.claims && essence(body.getText()) === essence(first.body.getText()),
    );
  const widest = copies.find(({ accepts }) =>
    copies.every((other) => checker.isTypeAssignableTo(other.accepts, accepts)),
  );
  const result = hasBody(first.node) ? soleResult(first.node) : undefined;
  const test = result && readTest(result, "value", context);
  if (copies.length < 2 || copies[0]?.node !== first.node || !widest || !test) return undefined;

  const atHome = copies.find(({ node }) => node.getSourceFile() === home);
  const signature = signatureFor([widest.accepts], first.claims, home, context);
  const isSpelledAlike = collect(first.body, ts.isIdentifier)
    .filter(isLexical)
    .every((each) => {
      const symbol = /^(value|Array|undefined)$/.test(each.text) ? undefined : symbolOf(each, checker);
      return (
        !symbol ||
        (nameOf(symbol, "value", home, context)?.text === each.text && !isFreeName(each.text, home, checker))
      );
    });
  const last = [type, ...(widest.accepts.aliasSymbol?.declarations ?? [])]
    .filter((each) => each.getSourceFile() === home)
    .map(topLevelStatement)
    .toSorted((a, b) => a.end - b.end)
    .at(-1);
  if (
    !signature ||
    !isSpelledAlike ||
    !last ||
    !standsAlone(last) ||
    (!atHome && !isFreeName(name, home, checker))
  )
    return undefined;

  const style = styleOf(home);
  const head = `export function ${name}(value: ${signature.parameter}): value is ${signature.result} {`;
  const text = `${head}\n${indented(returnStatement(printTest(test, "value", style).text, style), style)}}\n`;
  const below = nextLineStart(home.text, last.end);
  const isSpaced =
    home.text.slice(below, nextLineStart(home.text, below)).trim() === "" || atHome?.node.pos === last.end;
  return {
    kind: "fix",
    grade: "equivalent",
    why: "Several files need this guard, and they import its type's module already.",
    edits: [
      insertBelow(last, `\n${text}${isSpaced ? "" : "\n"}`),
      ...copies.map(({ node }) => edit(node, withBlankLineAfter(node), "")),
    ],
    imports: [
      ...signature.imports,
      ...copies.flatMap(({ node }) => {
        const declaration = importFor(node.getSourceFile());
        return declaration
          ? [
              {
                file: node.getSourceFile().fileName,
                name,
                declarationAt: declaration.getStart(),
                typeOnly: false,
              },
            ]
          : [];
      }),
    ],
    changes: { name, exported: true },
  };
}

function withBlankLineAfter(node: ts.Node): Span {
  const { text } = node.getSourceFile();
  const { start, end } = withOwnLines(text, spanOf(node));
  return { start, end: nextLineStart(text, end) };
}
