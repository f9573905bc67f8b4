import { TRANSFORMS } from "../../transforms/index.js";
import { UserError } from "../model/error.js";
import { isReasonId, REASONS } from "../model/reasons.js";

function table(rows: readonly (readonly [string, string])[]): string {
  return rows.map(([name, text]) => `  ${name.padEnd(22)}${text}\n`).join("");
}

export function explain(name: string | undefined): string {
  if (name === undefined) {
    const transforms = table(TRANSFORMS.map((each) => [each.name, each.summary]));
    return `Transforms\n${transforms}\nReasons for leaving a site\n${table(Object.entries(REASONS).map(([id, { summary }]) => [id, summary]))}`;
  }
  if (isReasonId(name)) return `${name}: ${REASONS[name].summary}.\n\nNext step: ${REASONS[name].next}\n`;
  const transform = TRANSFORMS.find((each) => each.name === name);
  if (!transform)
    throw new UserError(
      `"${name}" is neither a transform nor a reason. \`cast-codemod explain\` lists them.`,
    );
  const { summary, example, optIn } = transform;
  const indented = (code: string): string => code.replaceAll(/^/gm, "  ");
  return (
    [
      `${name}: ${summary}${optIn ? ` Runs only with --transform ${name}.` : ""}`,
      ...(example ? [`Before:\n${indented(example.before)}`, `After:\n${indented(example.after)}`] : []),
    ].join("\n\n") + "\n"
  );
}
