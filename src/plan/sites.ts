// Finds the places that a run must account for.
import { ts } from "ts-morph";
import { isTooDeep, parseWithinLimits } from "../discover/program.js";
import type { Site, Transform } from "../model/transform.js";
import { isAnyReturn } from "../syntax/annotations.js";
import { hasBody, holds, isCast, isWholeCast, uncast, walk } from "../syntax/nodes.js";
import { ownCheck } from "../types/own-checks.js";

export function findSites(
  file: ts.SourceFile,
  transforms: readonly Transform[],
  checker: ts.TypeChecker,
): Site[] {
  const finders = transforms.flatMap(({ finds }) => finds ?? []);
  const sites: Site[] = [];
  const offer = (node: ts.Node): void => {
    for (const finds of finders)
      if (finds(node)) return void sites.push({ kind: "other", file, node, anchor: node.end - 1 });
  };
  walk(file, (node) => {
    if (ts.isToken(node)) offer(node);
    else if (isWholeCast(node))
      sites.push({ kind: "cast", file, node, operand: uncast(node), anchor: node.type.getStart() });
    else if (hasBody(node) && node.type && isAnyReturn(node.type))
      sites.push({ kind: "any-return", file, node, returnType: node.type, anchor: node.type.getStart() });
    else {
      const check = ts.isCallExpression(node) ? ownCheck(node, checker) : undefined;
      if (check) sites.push(check);
      else offer(node);
    }
  });
  return sites;
}

/** Most files have nothing to fix, and that shows without types. */
export function mayHaveSites(file: string, text: string, transforms: readonly Transform[]): boolean {
  const isCandidate = (node: ts.Node): boolean =>
    isCast(node) || node.kind === ts.SyntaxKind.AnyKeyword || transforms.some(({ finds }) => finds?.(node));
  if (/hasOwn|\.call\(/.test(text)) return true;
  const source = parseWithinLimits(text, ts, (each) =>
    ts.createSourceFile(file, each, ts.ScriptTarget.Latest, true),
  );
  // A file that cannot be read through is named in the report, and that takes its project.
  const isFaulty =
    "parseDiagnostics" in source &&
    Array.isArray(source.parseDiagnostics) &&
    source.parseDiagnostics.length > 0;
  return isFaulty || isTooDeep(source) || holds(source, isCandidate);
}
