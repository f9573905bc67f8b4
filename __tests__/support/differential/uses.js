// What a function does with its casts. Each use is `setup` statements, and then one `value` to compute.

const relyOn = {
  count: (read) => [`${read} * 2`, `${read} + 1`, `${read}.toFixed(1)`],
  label: (read) => [`${read}.toUpperCase()`, `${read}.length`],
  flag: (read) => [`${read}.toString()`],
  inner: (read) => [`${read}.depth`],
  run: (read) => [`${read}()`],
};
const MEMBER_OF = { count: "toFixed(1)", label: "length", flag: "valueOf()", inner: "depth", run: "length" };

/** The pieces from which the uses are put together, for a random member and field of the union. */
function partsOf(random, union, operand) {
  const target = random.pick(union.members);
  const other = random.pick(union.members.filter((member) => member !== target));
  const field = random.pick(target.fields);
  const required = field.isOptional ? target.fields[0] : field;
  const cast = `(${operand} as ${target.name})`;
  const rely = (subject, { kind, key } = required) => random.pick(relyOn[kind](`${subject}.${key}`));
  const read = `${cast}.${field.key}`;
  const otherCast = `(${operand} as ${other.name})`;
  const isObject = !union.style.isUnknown && union.primitives.length === 0;
  return { random, union, operand, target, other, field, required, cast, otherCast, read, rely, isObject };
}

const literalOf = ({ random, field }) =>
  ["inner", "run"].includes(field.kind) ? "null" : random.pick(field.values);

/** Each entry gives a use, or the text of its value, or nothing if it does not fit the union. */
const PROBES = {
  truthiness: ({ read }) => `${read} ? "yes" : ""`,
  negation: ({ read }) => `!${read}`,
  "!== undefined": ({ read }) => `${read} !== undefined`,
  "== null": ({ read }) => `${read} == null`,
  "=== literal": (parts) => `${parts.read} ${parts.random.pick(["===", "!=="])} ${literalOf(parts)}`,
  "two literals": (parts) =>
    parts.random.pick([
      `${parts.read} === ${literalOf(parts)} || ${parts.read} === null`,
      `${parts.read} !== ${literalOf(parts)} && ${parts.read} !== null`,
    ]),
  "=== variable": ({ read, field }) => ({
    setup: [
      `const known: Array<${field.type}> = gate ? [${field.values[1]}] : [];`,
      "const [wanted] = known;",
    ],
    value: `${read} === wanted`,
  }),
  "=== tag": ({ cast, target: { tag }, rely }) =>
    tag && `${cast}.${tag.key} === ${tag.type} ? ${rely(cast)} : "other"`,
  typeof: ({ read, random }) => `typeof ${read}${random.pick(["", ' === "function"', ' !== "undefined"'])}`,
  "??": ({ read }) => `${read} ?? note("default")`,
  "||": ({ read }) => `${read} || note("default")`,
  "&&": ({ read }) => `${read} && note("present")`,
  "?. on the cast": ({ cast, field }) => `${cast}?.${field.key}`,
  "?. on the member": ({ read, field }) => `${read}?.${MEMBER_OF[field.kind]}`,
  stored: ({ read }) => ({
    setup: [`const found = ${read};`],
    value: 'found === undefined ? "none" : found',
  }),
  destructured: ({ cast, field: { key } }) => ({
    setup: [`const { ${key} } = ${cast.slice(1, -1)};`],
    value: `${key} ?? "none"`,
  }),
  "destructured with a default": ({ cast, field: { key } }) => ({
    setup: [`const { ${key} = note("default") } = ${cast.slice(1, -1)};`],
    value: key,
  }),
  switch: ({ read }) => ({
    setup: [`switch (${read}) { case undefined: note("none"); break; default: note("some"); }`],
    value: "gate",
  }),
  "probed alias": ({ cast, field }) => ({
    setup: [`const alias = ${cast.slice(1, -1)};`],
    value: `alias.${field.key} ?? "none"`,
  }),
  "alias, probed and logged": ({ cast, field }) => ({
    setup: [`const alias = ${cast.slice(1, -1)};`, `if (alias.${field.key} === null) note(alias);`],
    value: "gate",
  }),
  "in a callback": ({ read, random }) => `[1].${random.pick(["some", "every", "findIndex"])}(() => ${read})`,
  "two deep": ({ read, field }) => field.kind === "inner" && `${read}?.depth === 2`,
  "as any": ({ operand, field, random }) =>
    `(${operand} as any)${random.pick([".", "?."])}${field.key}${random.pick([" !== undefined", " ?? 9", " ? 1 : 0"])}`,
  "handled NaN": ({ read, field, random }) =>
    field.kind === "count" &&
    !field.isOptional &&
    random.pick([`${read} * 2 || -1`, `${read} + 1 > 2`, `Number.isNaN(${read} / 2)`]),
};

const COMMITTED = {
  committed: ({ cast, rely }) => rely(cast),
  "committed among effects": ({ cast, rely }) => `relay([note("left"), ${rely(cast)}, note("right")])`,
  "committed alias": ({ cast, rely }) => ({
    setup: [`const alias = ${cast.slice(1, -1)};`],
    value: rely("alias"),
  }),
  "committed through a const": ({ cast, required, random }) => ({
    setup: [`const found = ${cast}.${required.key};`],
    value: random.pick(relyOn[required.kind]("found")),
  }),
  "committed primitive": ({ union, operand, random }) => {
    const name = random.pick(union.primitives);
    const kind = { string: "label", number: "count" }[name];
    return kind && { value: random.pick(relyOn[kind](`(${operand} as ${name})`)), targets: [name] };
  },
};

const SEVERAL = {
  "probe, then use": ({ cast, required, rely, random }) =>
    `${cast}.${required.key}${random.pick(["", " !== undefined"])} ? ${rely(cast)} : "other"`,
  "probe, else the other": ({ cast, required, rely, otherCast, other, target }) => ({
    value: `${cast}.${required.key} !== undefined ? ${rely(cast)} : ${rely(otherCast, other.fields[0])}`,
    targets: [target.name, other.name],
  }),
  "either member": ({ read, otherCast, other, target, random }) => ({
    value: `${read} ${random.pick(["||", "??"])} ${otherCast}.${other.fields[0].key}`,
    targets: [target.name, other.name],
  }),
  "two uses": ({ cast, read, rely }) => ({ setup: [`note(${read} ?? "none");`], value: rely(cast) }),
  "own check": ({ operand, cast, required, rely, isObject, random }) => {
    const key = `"${required.key}"`;
    const check = random.pick([
      `Object.prototype.hasOwnProperty.call(${operand}, ${key})`,
      ...(isObject ? [`${operand}.hasOwnProperty(${key})`, `Object.hasOwn(${operand}, ${key})`] : []),
    ]);
    return `${check} ? ${rely(cast)} : "other"`;
  },
  "proving condition": ({ required: { key, type, values }, read, random }) => {
    const proof = random.pick([
      `draft.${key}`,
      `draft.${key} !== undefined`,
      `!(draft.${key} == null)`,
      `"${key}" in draft`,
    ]);
    return {
      setup: [
        `const draft: { ${key}?: ${type} } = gate ? { ${key}: ${random.pick([...values, "undefined"])} } : {};`,
      ],
      value: `${proof} ? typeof relay<{ ${key}: ${type} }>(draft as { ${key}: ${type} }) : ${read} !== undefined`,
    };
  },
  "after a tag test": ({ operand, cast, target: { tag }, rely, isObject }) =>
    tag && isObject && `${operand}.${tag.key} === ${tag.type} ? ${rely(cast)} : "other"`,
};

const PASSED_ON = {
  "passed on": ({ cast, target }) => `typeof relay<${target.name}>${cast}`,
  "member passed on": ({ read }) => `relay(${read})`,
  "member returned": ({ read }) => read,
};

const WRITES = {
  "write, then use": ({ cast, required, rely }) => ({
    setup: [`${cast}.${required.key} = ${required.values[1]};`],
    value: rely(cast),
  }),
  "write, then probe": ({ read, field }) => ({
    setup: [`if (gate) ${read} = ${field.values[1]};`],
    value: `${read} ?? "none"`,
  }),
  "write through an alias": ({ cast, required, rely }) => ({
    setup: [`const alias = ${cast.slice(1, -1)};`, `alias.${required.key} = ${required.values[1]};`],
    value: rely("alias"),
  }),
};

const MENDED = {
  "mended, then used": ({ cast, target, rely }) => ({
    setup: [`const alias = ${cast.slice(1, -1)};`, `mend${target.name}(x);`],
    value: rely("alias"),
  }),
  "mended, then probed": ({ read, target }) => ({
    setup: [`note(${read} === undefined);`, `if (gate) mend${target.name}(x);`],
    value: `${read} ?? "none"`,
  }),
};

/** A random use of the operand. Only a union with that sort of stray is written to or mended. */
export function use(random, union, operand) {
  const own = { written: [WRITES, WRITES], mended: [MENDED, MENDED] }[union.stray] ?? [];
  const groups = [PROBES, PROBES, PROBES, PROBES, COMMITTED, COMMITTED, SEVERAL, SEVERAL, PASSED_ON, ...own];
  for (;;) {
    const parts = partsOf(random, union, operand);
    const [name, make] = random.pick(Object.entries(random.pick(groups)));
    const made = make(parts);
    if (made)
      return {
        name,
        setup: [],
        targets: [parts.target.name],
        ...(typeof made === "string" ? { value: made } : made),
      };
  }
}
