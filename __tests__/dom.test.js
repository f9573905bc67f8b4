// Fixes that need the DOM's types, which the fixtures are compiled without.
import { expect, it } from "vitest";
import { sandbox } from "./support/sandbox.js";

it("spells out the conversion to text, except where null means something else or a test may swap the object", () => {
  const project = sandbox(
    {
      "src/size.ts": `export function size(box: HTMLElement, width: number, colour: string | number): void {
  box.setAttribute("width", width as any);
  new URLSearchParams().append("width", width as any);
  box.style.setProperty("color", colour as any);
  localStorage.setItem("width", width as any);
}
`,
    },
    { lib: ["es2023", "dom"] },
  );
  project.migrate("src");
  expect(project.read("src/size.ts").match(/String\(\w+\)|\w+ as any/g)).toEqual([
    "String(width)",
    "String(width)",
    "colour as any",
    "width as any",
  ]);
});

it("knows that a blob may be a file, and an element an anchor", () => {
  const own = `type Saved = { name: string; url: string };
export const urlOf = (picked: Blob | Saved) => (picked.hasOwnProperty("name") ? (picked as Saved).url : "");
`;
  const probe = `export function hostId(node: Element | ShadowRoot): string | undefined {
  return (node as ShadowRoot).host?.id;
}
`;
  const project = sandbox({ "src/own.ts": own, "src/probe.ts": probe }, { lib: ["es2023", "dom"] });
  project.migrate("src");
  expect(project.read("src/own.ts")).toBe(own);
  expect(project.read("src/probe.ts")).toBe(
    probe.replace("(node as ShadowRoot).host?.id", '"host" in node ? node.host?.id : undefined'),
  );
});
