// What a framework's parser says of a component.
import { createRequire } from "node:module";
import type { Span } from "../../model/edit.js";
import { fieldsOf, findUp, folderOf } from "../paths.js";

export interface Block extends Span {
  readonly lang: string | undefined;
  /** It runs for each instance: `<script setup>`, or Svelte's instance script. The other block cannot see into it. */
  readonly isInstance: boolean;
}

export interface Layout {
  readonly blocks: readonly Block[];
  readonly templateCasts: readonly Span[];
  /** The type parameters of a generic component, as they would stand between `<` and `>`. */
  readonly generics: string | undefined;
}

export interface Framework {
  /** Its package, which also declares its macros. */
  readonly name: "vue" | "svelte";
  /** Throws if the component does not parse. */
  readonly layoutOf: (file: string, text: string) => Layout;
}

/** Calls the `parse` of a module of the project's own framework. */
export function parseWith(module: string, file: string, text: string, options: object): unknown {
  const [name] = module.split("/");
  // Node would also look in global folders.
  if (!findUp(`node_modules/${name}/package.json`, folderOf(file)))
    throw new Unreadable(`${name} is not installed`);
  const { parse } = fieldsOf(createRequire(file)(module));
  if (typeof parse !== "function") throw new Unreadable(`${module} is not installed`);
  return Reflect.apply(parse, undefined, [text, options]);
}

/** Its message is the whole cause for which a component is skipped. */
export class Unreadable extends Error {}

export type Fields = Readonly<Record<string, unknown>>;

/** Every object of a foreign syntax tree, each once. */
export function nodesOf(root: unknown, isSkipped: (key: string) => boolean): Fields[] {
  const queue = new Set([root]);
  const nodes: Fields[] = [];
  for (const each of queue) {
    const node = fieldsOf(each);
    nodes.push(node);
    for (const [key, value] of Object.entries(node))
      if (typeof value === "object" && value !== null && !isSkipped(key)) queue.add(value);
  }
  return nodes;
}
