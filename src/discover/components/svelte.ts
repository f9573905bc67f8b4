import type { Span } from "../../model/edit.js";
import { fieldsOf } from "../paths.js";
import { type Block, type Fields, type Framework, nodesOf, parseWith } from "./layout.js";

/** The parser expects preprocessed styles, and before version 5 scripts too, so it is given them empty. */
const EMBEDDED = /<!--[^]*?-->|(<(script|style)(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)(?=<\/\2\s*>)/g;

const spanOf = ({ start, end }: Fields): Span => ({ start: Number(start), end: Number(end) });

export const svelte: Framework = {
  name: "svelte",
  layoutOf(file, text) {
    const contents: (Span & { readonly tag: string })[] = [];
    const hollow = text.replaceAll(EMBEDDED, (all, tag?: string, _name?: string, code = "", at = 0) => {
      if (tag === undefined) return all;
      contents.push({ tag, start: Number(at) + tag.length, end: Number(at) + all.length });
      return tag + String(code).replaceAll(/[^\n]/g, " ");
    });
    const { instance, module, html } = fieldsOf(
      parseWith("svelte/compiler", file, hollow, { filename: file }),
    );
    const blocks = [module, instance].flatMap((each): Block[] => {
      const element = spanOf(fieldsOf(each));
      const content = contents.find(({ start }) => element.start < start && start < element.end);
      if (!content) return [];
      const lang = /\slang=["']?(\w+)/.exec(content.tag)?.[1]?.replace("typescript", "ts");
      return [{ start: content.start, end: content.end, lang, isInstance: each === instance }];
    });
    const casts = nodesOf(html, (key) => key === "loc").filter(
      ({ type, typeAnnotation }) =>
        type === "TSAsExpression" && fieldsOf(fieldsOf(typeAnnotation)["typeName"])["name"] !== "const",
    );
    // A chain such as `x as unknown as T` is one cast.
    const inner = new Set(casts.map(({ expression }) => JSON.stringify(spanOf(fieldsOf(expression)))));
    const generics = contents.map(({ tag }) => /\sgenerics=(["'])([^]*?)\1/.exec(tag)?.[2]).find(Boolean);
    return {
      blocks,
      generics,
      templateCasts: casts.map(spanOf).filter((span) => !inner.has(JSON.stringify(span))),
    };
  },
};
