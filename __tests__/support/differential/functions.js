// Puts a use into a function `(x, gate)`: what it casts, and the control flow around it.
import { use } from "./uses.js";

const block = (head, lines, tail = "}") => [`${head} {`, ...lines.map((line) => `  ${line}`), tail];

/** `text` is what gets cast, and assigning to `place` changes what it gives. */
const OPERANDS = {
  parameter: () => ({ text: "x", place: "x" }),
  property: ({ type }) => ({
    text: "box.item",
    place: "box.item",
    enter: (lines) => [`const box: { item: ${type} } = { item: x };`, ...lines],
  }),
  getter: ({ id }) => ({
    text: "holder.current",
    place: "holder.held",
    enter: (lines) => [`const holder = new Holder${id}(x);`, ...lines],
  }),
  call: ({ id }) => ({ text: `load${id}(x)`, place: "x" }),
  caught: () => ({
    text: "error",
    place: "error",
    enter: (lines) => [
      ...block("try", ["raise(x);"], "} catch (error) {"),
      ...lines.map((line) => `  ${line}`),
      "}",
    ],
  }),
};

const FLOWS = {
  straight: (setup, value) => [...setup, `return ${value};`],
  "if/else": (setup, value) => [
    ...block("if (gate)", [...setup, `return ${value};`], "} else {"),
    '  note("else");',
    "}",
  ],
  condition: (setup, value) => [...setup, ...block(`if (!(${value}))`, ['return note("then");'])],
  "early return": (setup, value) => [...setup, 'if (!gate) return "closed";', `return ${value};`],
  "&&": (setup, value) => [...setup, `return gate && (${value});`],
  "?:": (setup, value) => [...setup, `return gate ? (${value}) : note("closed");`],
  loop: (setup, value) => [
    ...setup,
    ...block("for (const turn of gate ? [1, 2] : [])", [`note([turn, ${value}]);`]),
  ],
  "loop condition": (setup, value) => [
    ...setup,
    ...block(`for (let turn = 0; gate && turn < 2 && relay(${value}) !== null; turn++)`, ["note(turn);"]),
  ],
  switch: (setup, value) => [
    ...setup,
    ...block("switch (Number(gate))", ["case 1:", `  return ${value};`, "default:", '  note("default");']),
  ],
  "try/catch": (setup, value) => [
    ...block("try", [...setup, `return ${value};`], "} catch (failure) {"),
    "  return failure;",
    "}",
  ],
  "try/finally": (setup, value) => [
    ...setup,
    ...block("try", ['if (!gate) return "closed";', 'note("try");'], "} finally {"),
    `  note(${value});`,
    "}",
  ],
  closure: (setup, value) => [
    ...setup,
    `const later = () => (${value});`,
    'note("made");',
    "if (gate) return later();",
  ],
};

/** What the functions of a union call, besides its constructors. */
export function helpersOf({ id, type, members, stray }) {
  const mender = ({ name, fields }) => {
    const entries = fields.map(({ key, values }) => `${key}: ${values[1]}`).join(", ");
    return block(`export function mend${name}(value: ${type}): void`, [
      'note("mend");',
      `if (typeof value === "object" && value !== null) Object.assign(value, { ${entries} });`,
    ]);
  };
  return [
    block(`export class Holder${id}`, [
      `constructor(public held: ${type}) {}`,
      ...block(`get current(): ${type}`, ['note("get");', "return this.held;"]),
    ]),
    block(`export function load${id}(value: ${type}): ${type}`, ['note("load");', "return value;"]),
    ...(stray === "mended" ? members.map(mender) : []),
  ].map((lines) => lines.join("\n"));
}

/** A random function. All its casts hold on a value only if `targets` names that value's member alone. */
export function castingFunction(random, union, name) {
  const operandName = union.style.isCaught
    ? "caught"
    : random.pick(["parameter", "parameter", "parameter", "parameter", "property", "getter", "call"]);
  const { text, place, enter = (lines) => lines } = OPERANDS[operandName](union);
  const { name: useName, setup, value, targets } = use(random, union, text);
  const flowName = random.oneIn(5) ? "straight" : random.pick(Object.keys(FLOWS));
  const between = random.oneIn(3) ? ['note("between");'] : [];
  const replacement = random.oneIn(6) && random.pick(union.members).name;
  if (replacement) between.push(`if (gate) ${place} = load${union.id}(make${replacement}());`);
  const body = enter(FLOWS[flowName]([...setup, ...between], value));
  const end = body.at(-1).startsWith("return") ? [] : ['return "end";'];
  const head = `export function ${name}(x: ${union.type}, gate: boolean): unknown`;
  return {
    name,
    text: block(head, ['note("start");', ...body, ...end]).join("\n"),
    targets: replacement ? [...targets, replacement] : targets,
    traits: { use: useName, operand: operandName, flow: flowName },
  };
}
