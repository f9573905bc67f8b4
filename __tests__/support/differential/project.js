// Lays out unions, their values and the functions that cast them as one project.
import { castingFunction, helpersOf } from "./functions.js";
import { randomFrom } from "./random.js";
import { STRAYS } from "./strays.js";
import { STYLES, union } from "./unions.js";

const FILES = 8;
const UNIONS_PER_FILE = 5;
const FUNCTIONS_PER_UNION = 8;

const TRACE = `export const trace: unknown[] = [];
export function note(event: unknown): number {
  return trace.push(event);
}
export function relay<T>(value: T): T {
  note(value);
  return value;
}
export function raise(value: unknown): void {
  throw value;
}
`;
const TRACE_IMPORT = 'import { note, raise, relay } from "./trace";';

/** Styles and sorts of stray take turns, so that every project has each. Half of the unions have no strays. */
function familyOf(random, id, shift) {
  const [styles, strays] = [Object.keys(STYLES), Object.keys(STRAYS)];
  const turn = Math.floor(id / 2);
  const styleName = styles[turn % styles.length];
  const stray = id % 2 === 1 ? strays[(turn + shift) % strays.length] : undefined;
  const made = { ...union(random, id, styleName, STRAYS[stray]?.isData), styleName, stray };
  const inputs = [...made.inputs, ...(STRAYS[stray]?.bodies(made) ?? []).map((body) => ({ body }))];
  const makers = inputs.map(({ body }, index) => `function input${id}_${index}(): ${made.type} { ${body} }`);
  const list = `export const inputs${id} = [${inputs.map((_, index) => `input${id}_${index}`).join(", ")}];`;
  return {
    ...made,
    inputs,
    model: [...made.declarations, ...helpersOf(made), ...makers, list].join("\n"),
    functions: Array.from({ length: FUNCTIONS_PER_UNION }, (_, index) =>
      castingFunction(random, made, `use${id}_${index}`),
    ),
  };
}

/** The functions, each with a caller that hands it the union's inputs inside the project. */
const usesOf = ({ id, functions }) =>
  functions.flatMap(({ name, text }) => [
    text,
    `export const call_${name} = (at: number, gate: boolean): unknown => ${name}(inputs${id}[at](), gate);`,
  ]);

const exportsOf = (source) => [...source.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
const fileOf = (parts) => `${parts.join("\n\n")}\n`;

/** The project's files, and its functions. Every other file imports its unions from a file of their own. */
export function generate(seed) {
  const random = randomFrom(seed);
  const files = { "src/trace.ts": TRACE };
  const functions = [];
  for (let index = 0; index < FILES; index++) {
    const file = `src/uses${index}.ts`;
    const families = Array.from({ length: UNIONS_PER_FILE }, (_, at) =>
      familyOf(random, index * UNIONS_PER_FILE + at, seed),
    );
    let models = families.map(({ model }) => model).join("\n\n");
    const modelFile = index % 2 === 1 ? `src/models${index}.ts` : file;
    if (modelFile !== file) {
      files[modelFile] = fileOf([TRACE_IMPORT, models]);
      models = `import { ${exportsOf(models).join(", ")} } from "./models${index}";`;
    }
    files[file] = fileOf([TRACE_IMPORT, models, ...families.flatMap(usesOf)]);
    for (const { id, inputs, styleName, stray = "none", functions: own } of families)
      for (const each of own)
        functions.push({
          ...each,
          file,
          modelFile,
          inputs,
          inputList: `inputs${id}`,
          traits: { union: styleName, stray, ...each.traits },
        });
  }
  return { files, functions };
}
