// Works out which sites a pass may have opened up, so that the next pass looks at those alone.
import { ts } from "ts-morph";
import type { Rewrite } from "../model/edit.js";
import type { SignatureChange } from "../model/fix.js";
import type { Context, Site } from "../model/transform.js";
import { mentions } from "../syntax/nodes.js";
import { declaredNames, isExported, unitAt, unitOf } from "../syntax/statements.js";
import { dependentsOf } from "../types/modules.js";
import { inferringDeclaration } from "../types/surface.js";

/** A declaration whose type a pass changed. */
export interface Retyped extends SignatureChange {
  readonly file: string;
}

/** Units and whole files of the new program. */
export type Dirty = ReadonlySet<ts.Node>;

export function findDirty(
  rewrites: ReadonlyMap<string, Rewrite>,
  retyped: readonly Retyped[],
  context: Context,
): Dirty {
  const dirty = new Set<ts.Node>();
  for (const [name, { placed }] of rewrites) {
    const file = context.program.getSourceFile(name);
    if (!file) continue;
    // Any site in the file may find a use for a new guard.
    if (placed.some(({ edit }) => /^\s*(export )?function /.test(edit.text))) dirty.add(file);
    for (const { to } of placed)
      dirty.add(unitAt(file, to.start)).add(unitAt(file, Math.max(0, to.start - 1)));
  }
  const queue = new Map(retyped.map((each) => [`${each.file} ${each.name}`, each]));
  for (const { file: home, name, exported } of queue.values()) {
    const source = context.program.getSourceFile(home);
    if (!source) continue;
    for (const file of exported ? dependentsOf([source], context) : [source])
      for (const mention of mentions(file, name)) {
        dirty.add(unitOf(mention));
        // A declaration without an annotation passes the change on, and so does an import under another name.
        const { parent } = mention;
        const carrier = inferringDeclaration(mention);
        const isSurface = carrier && !ts.findAncestor(carrier.parent, ts.isFunctionLike);
        const names = ts.isImportSpecifier(parent) ? [parent.name] : isSurface ? declaredNames(carrier) : [];
        for (const each of names)
          if (each.text !== name)
            queue.set(`${file.fileName} ${each.text}`, {
              file: file.fileName,
              name: each.text,
              exported: isExported(each),
            });
      }
  }
  return dirty;
}

export function isDirty({ file, node }: Site, dirty: Dirty): boolean {
  return dirty.has(file) || dirty.has(unitOf(node));
}
