// Says the targets and libraries of TypeScript 7 in the terms of the bundled compiler, which plans the fixes.
// The native compiler verifies them with the config as it is written.
import { ts } from "ts-morph";
import { applyEdits } from "../model/edit.js";

const NEWER = /^es(2026|next)\b/i;

function isKnownLibrary(name: string): boolean {
  return ts.convertCompilerOptionsFromJson({ lib: [name] }, "/").errors.length === 0;
}

/** What is new in a year was `esnext` the year before. A part that did not exist then adds nothing. */
function olderName(name: string): string {
  const older = name.replace(NEWER, "esnext");
  return isKnownLibrary(older) ? older : "es5";
}

function valuesOf(object: ts.Node | undefined, key: string): ts.Expression[] {
  if (!object || !ts.isObjectLiteralExpression(object)) return [];
  return object.properties
    .filter(ts.isPropertyAssignment)
    .filter(({ name }) => ts.isStringLiteral(name) && name.text === key)
    .flatMap(({ initializer }) =>
      ts.isArrayLiteralExpression(initializer) ? [...initializer.elements] : [initializer],
    );
}

/** The text of a config, with each line where it was. */
export function withKnownOptions(text: string): string {
  const source = ts.parseJsonText("tsconfig.json", text);
  const edits = valuesOf(source.statements[0]?.expression, "compilerOptions")
    .flatMap((options) => [...valuesOf(options, "target"), ...valuesOf(options, "lib")])
    .filter(ts.isStringLiteral)
    .filter((value) => NEWER.test(value.text))
    .map((value) => ({ start: value.getStart(source), end: value.end, text: `"${olderName(value.text)}"` }))
    .toSorted((a, b) => a.start - b.start);
  return applyEdits(text, edits).text;
}
