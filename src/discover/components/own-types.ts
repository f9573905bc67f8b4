// A component's own type, its default export, comes from a second module that holds its translation.
// That is dear to make and to parse, so it exists only for the components whose type a script asks for.
import path from "node:path";
import { readText } from "../encoding.js";
import type { Texts } from "../texts.js";
import type { Checker } from "./checkers.js";
import type { Component } from "./component.js";
import { typesModuleOf } from "./script.js";

/** As in `InstanceType<typeof Card>`, `ComponentProps<Card>`, `let card: Card` and `mount(Card, …)`. */
const ASKED = /(?:\btypeof\s+|[<(]|:\s*)([A-Z][\w$]*)/g;
const NAMED =
  /\b(?:import(?:\s+type)?|default\s+as)\s+([\w$]+)[^"';]*["'](?:[^"']*\/)?([^"'/]+\.(?:vue|svelte))["']/g;

/** It goes by names alone. A component that it misses has an unresolved type, on which no fix acts. */
export function findOwnTypes(
  checkers: readonly Checker[],
  components: ReadonlyMap<string, Component>,
  files: Iterable<string>,
): Texts {
  const scripts =
    checkers.length > 0 ? [...files].map((file) => components.get(file)?.script ?? readText(file) ?? "") : [];
  const asked = new Set(scripts.flatMap((text) => [...text.matchAll(ASKED)].map(([, name]) => name)));
  const wanted = new Set(
    scripts.flatMap((text) =>
      [...text.matchAll(NAMED)].flatMap(([, name, base]) => (asked.has(name) ? base : [])),
    ),
  );
  const types = new Map<string, string>();
  for (const { files: modules, translate } of checkers)
    for (const component of modules.flatMap((file) => components.get(file) ?? [])) {
      const translation =
        wanted.has(path.basename(component.path)) && translate(component.path, component.text);
      if (translation) types.set(typesModuleOf(component.file), translation.text);
    }
  return types;
}
