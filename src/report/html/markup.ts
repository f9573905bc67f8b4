// HTML in which every value is text, unless it is markup already.
import { mapProse } from "../../model/words.js";

export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "object") return content.map(render).join("");
  if (content === false || content === undefined) return "";
  if (typeof content === "number") return content.toLocaleString("en");
  return content.replaceAll(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A line break in the template, with the indentation after it, is only layout. */
export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(
    strings.map((part, index) => part.replaceAll(/\n\s*/g, "") + render(values[index])).join(""),
  );
}

export function prose(text: string): Content {
  return mapProse<Content>(
    text,
    (words) => words,
    (code) => markup`<code>${code}</code>`,
  );
}
