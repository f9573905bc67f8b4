import { ts } from "ts-morph";
import type { Span } from "../../model/edit.js";
import { collect, isWholeCast } from "../../syntax/nodes.js";
import { fieldsOf } from "../paths.js";
import { type Block, type Fields, type Framework, nodesOf, parseWith, Unreadable } from "./layout.js";

/** `NodeTypes.SIMPLE_EXPRESSION`. */
const EXPRESSION = 4;

function spanOf({ loc }: Fields): Span {
  const offsetOf = (side: string): number => Number(fieldsOf(fieldsOf(loc)[side])["offset"]);
  return { start: offsetOf("start"), end: offsetOf("end") };
}

function castsIn({ start, end }: Span, text: string): Span[] {
  const code = text.slice(start, end);
  if (!/\bas\b/.test(code)) return [];
  const source = ts.createSourceFile("expression.ts", `(${code})`, ts.ScriptTarget.Latest, true);
  return collect(source, isWholeCast).map((cast) => ({
    start: start + cast.getStart() - 1,
    end: start + cast.end - 1,
  }));
}

export const vue: Framework = {
  name: "vue",
  layoutOf(file, text) {
    const parsed = fieldsOf(parseWith("vue/compiler-sfc", file, text, { filename: file, sourceMap: false }));
    const [error] = Object.values(fieldsOf(parsed["errors"]));
    if (error instanceof Error) throw error;
    const { script, scriptSetup, template } = fieldsOf(parsed["descriptor"]);
    // Nothing would tell which of the script's imports and bindings it uses.
    if (fieldsOf(template)["src"]) throw new Unreadable("its template is in another file");
    const blocks = [script, scriptSetup].flatMap((each): Block[] => {
      const block = fieldsOf(each);
      const lang = typeof block["lang"] === "string" && !block["src"] ? block["lang"] : undefined;
      return each ? [{ ...spanOf(block), lang, isInstance: each === scriptSetup }] : [];
    });
    const expressions = nodesOf(fieldsOf(template)["ast"], (key) => /^(loc|ast|forParseResult)$/.test(key))
      .filter((node) => node["type"] === EXPRESSION && !node["isStatic"])
      .map(spanOf);
    const { generic } = fieldsOf(fieldsOf(scriptSetup)["attrs"]);
    return {
      blocks,
      generics: typeof generic === "string" ? generic : undefined,
      templateCasts: expressions.flatMap((span) => castsIn(span, text)),
    };
  },
};
