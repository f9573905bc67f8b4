// A whole component as TypeScript, template and all, made by the framework's own type tools.
import { createRequire, SourceMap } from "node:module";
import { ts } from "ts-morph";
import { absolute, fieldsOf, findUp, folderOf, real } from "../paths.js";

export interface Translation {
  readonly text: string;
  /** The place in the component that an error belongs to. One in the tool's own scaffolding has none. */
  readonly placeOf: (position: number, code: number) => number | undefined;
}

/** Throws if the tool cannot handle the component. */
export type Translate = (path: string, text: string) => Translation;

function member(owner: unknown, name: string): unknown {
  return typeof owner === "object" && owner !== null ? Reflect.get(owner, name) : undefined;
}

function call(owner: unknown, name: string, ...args: unknown[]): unknown {
  const method = member(owner, name);
  if (typeof method !== "function") throw new TypeError(`This version has no ${name}`);
  return Reflect.apply(method, owner, args);
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** By the `@vue/language-core` that this `vue-tsc` runs on. */
export function vueTranslator(bin: string, config: string): Translate {
  const core: unknown = createRequire(real(bin))("@vue/language-core");
  const { options, vueOptions } = fieldsOf(call(core, "createParsedCommandLine", ts, ts.sys, config));
  const plugin = call(core, "createVueLanguagePlugin", ts, options, vueOptions, String);
  return (path, text) => {
    const root = call(plugin, "createVirtualCode", path, "vue", ts.ScriptSnapshot.fromString(text));
    const script = member(call(member(plugin, "typescript"), "getServiceScript", root), "code");
    const [snapshot, mappings] = [member(script, "snapshot"), listOf(member(script, "mappings"))];
    const translated = String(call(snapshot, "getText", 0, call(snapshot, "getLength")));
    if (member(plugin, "disposeVirtualCode")) call(plugin, "disposeVirtualCode", path, root);
    const placeIn = (mapping: unknown, position: number, code: number): number[] => {
      const { sourceOffsets, generatedOffsets, generatedLengths, lengths, data } = fieldsOf(mapping);
      const verification = member(data, "verification");
      return listOf(verification && generatedOffsets).flatMap((start, index) => {
        const offset = position - Number(start);
        if (offset < 0 || offset > Number(listOf(generatedLengths ?? lengths)[index])) return [];
        const isMuted =
          member(verification, "shouldReport") && !call(verification, "shouldReport", "ts", code);
        return isMuted ? [] : Number(listOf(sourceOffsets)[index]) + offset;
      });
    };
    return {
      text: translated,
      placeOf: (position, code) => mappings.flatMap((each) => placeIn(each, position, code))[0],
    };
  };
}

/** By the project's `svelte2tsx`. The copy inside `svelte-check` cannot be called. */
export function svelteTranslator(_bin: string, config: string): Translate {
  const [tool, svelte] = ["svelte2tsx", "svelte"].map((name) =>
    findUp(`node_modules/${name}/package.json`, folderOf(config)),
  );
  if (!tool || !svelte) throw new Error("svelte2tsx is not installed");
  const svelte2tsx: unknown = createRequire(config)("svelte2tsx");
  const head = [
    absolute(folderOf(tool), "svelte-shims-v4.d.ts"),
    absolute(folderOf(svelte), "svelte-html.d.ts"),
  ]
    .map((file) => `/// <reference path=${JSON.stringify(real(file))} />\n`)
    .join("");
  return (path, text) => {
    const options = { filename: path, isTsFile: true, mode: "ts" };
    const { code, map } = fieldsOf(call(svelte2tsx, "svelte2tsx", text, options));
    const translated = String(code);
    let sourceMap: unknown;
    return {
      text: head + translated,
      placeOf(position) {
        const above = translated.slice(0, position - head.length);
        // The tool brackets its scaffolding in comments.
        if (above.lastIndexOf("ignore_start") > above.lastIndexOf("ignore_end")) return undefined;
        const lines = above.split("\n");
        sourceMap ??= Reflect.construct(SourceMap, [fieldsOf(map)]);
        const entry = call(sourceMap, "findEntry", lines.length - 1, lines.at(-1)?.length);
        const { originalLine, originalColumn } = fieldsOf(entry);
        if (typeof originalLine !== "number") return undefined;
        const before = text.split("\n").slice(0, originalLine);
        return before.reduce((sum, line) => sum + line.length + 1, Number(originalColumn));
      },
    };
  };
}
