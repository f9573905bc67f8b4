// Declares a union, and the values that are true to it. Every name ends in the union's number, so that
// what the project shows about one union says nothing about another.

/** The kinds of field. `values` holds a falsy one, where the type has one, and then a truthy one. */
const FIELDS = [
  { kind: "count", type: "number", values: ["0", "3"] },
  { kind: "label", type: "string", values: ['""', '"x"'] },
  { kind: "flag", type: "boolean", values: ["false", "true"] },
  { kind: "inner", type: "{ depth: number }", values: ['{ "depth": 0 }', '{ "depth": 2 }'] },
  { kind: "run", type: "() => number", values: ['() => note("run")', '() => note("ran")'] },
];

const PRIMITIVES = { string: ['""', '"7"'], number: ["0", "5"], null: ["null"], undefined: ["undefined"] };

/** `base` makes the members subtypes of one type, and `isUnknown` hides them behind `unknown`. */
export const STYLES = {
  tagged: { isTagged: true },
  untagged: {},
  classes: { isClass: true },
  "optional tag": { isTagged: true, hasOptionalTag: true },
  subtypes: { isTagged: true, base: "interface" },
  subclasses: { isClass: true, base: "class" },
  unknown: { isUnknown: true },
  caught: { isClass: true, isUnknown: true, isCaught: true },
};

export const objectOf = (entries) => `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(", ")} }`;

/** The keys and values of a member: falsy and without what is optional, or else truthy and complete. */
export const entriesOf = ({ tag, fields }, isFull) =>
  [...(tag ? [tag] : []), ...fields]
    .filter(({ isOptional }) => isFull || !isOptional)
    .map(({ key, values }) => [key, values.at(isFull ? -1 : 0)]);

function interfaceOf({ name, tag, fields }, parent) {
  const lines = [...(tag ? [tag] : []), ...fields].map(
    ({ key, type, isOptional }) => `  ${key}${isOptional ? "?" : ""}: ${type};\n`,
  );
  return `export interface ${name}${parent ? ` extends ${parent}` : ""} {\n${lines.join("")}}`;
}

const isMethod = ({ kind }) => kind === "run";

function classOf({ name, fields }, parent) {
  const stored = fields.filter((field) => !isMethod(field)).map(({ key, type }) => `public ${key}: ${type}`);
  return [
    `export class ${name}${parent ? ` extends ${parent}` : ""} {`,
    `  constructor(${stored.join(", ")}) {${parent ? " super(); " : ""}}`,
    ...fields.filter(isMethod).map(({ key }) => `  ${key}(): number { return note("method"); }`),
    "}",
  ].join("\n");
}

function instanceOf({ name, fields }, isFull) {
  const stored = fields.filter((field) => !isMethod(field));
  return `new ${name}(${stored.map(({ values }) => values.at(isFull ? -1 : 0)).join(", ")})`;
}

function membersOf(random, id, style, isData) {
  const kinds = FIELDS.filter((field) => !isData || !isMethod(field));
  const fieldOf = (owner) => {
    const field = random.pick(kinds);
    return { ...field, key: `${field.kind}${owner}` };
  };
  const shared = random.oneIn(4) ? fieldOf(`Shared${id}`) : undefined;
  return ["Alpha", "Beta", "Gamma"].slice(0, 2 + random.below(2)).map((word, index) => {
    const name = `${word}${id}`;
    const literal = `"${name.toLowerCase()}"`;
    const isOptional = style.hasOptionalTag && index === 0;
    const second = { ...fieldOf(`Of${name}`), isOptional: !style.isClass && random.oneIn(3) };
    return {
      name,
      tag: style.isTagged && { key: `kind${id}`, type: literal, values: [literal], isOptional },
      fields: [fieldOf(name), shared && index < 2 ? shared : second],
    };
  });
}

function primitivesOf(random, style) {
  if (style.isUnknown) return Object.keys(PRIMITIVES);
  if (style.base || random.below(5) < 3) return [];
  return random.pick([["string"], ["string", "number"], ["null"], ["undefined"], ["number", "undefined"]]);
}

/** A union in the named style. With `isData` it has no functions, so that its values can be copied. */
export function union(random, id, styleName, isData) {
  const style = STYLES[styleName];
  const members = membersOf(random, id, style, isData);
  const primitives = primitivesOf(random, style);
  const type = style.isUnknown ? "unknown" : `${style.base ? "Base" : "Union"}${id}`;
  const parent = style.isCaught ? "Error" : style.base && type;
  const valueOf = (member, isFull) =>
    style.isClass ? instanceOf(member, isFull) : objectOf(entriesOf(member, isFull));
  const alternatives = [...members.map(({ name }) => name), ...primitives].join(" | ");
  return {
    id,
    type,
    style,
    members,
    primitives,
    declarations: [
      style.base === "interface" && `export interface ${type} {\n  kind${id}: string;\n}`,
      style.base === "class" && `export class ${type} {\n  serial${id}?: number;\n}`,
      ...members.map((member) => (style.isClass ? classOf : interfaceOf)(member, parent)),
      !style.base && !style.isUnknown && `export type ${type} = ${alternatives};`,
      ...members.map(
        (member) => `export const make${member.name} = (): ${member.name} => (${valueOf(member, true)});`,
      ),
    ].filter(Boolean),
    inputs: [
      ...members.flatMap((member) => [
        {
          member: member.name,
          body: `const value: ${member.name} = ${valueOf(member, false)}; return value;`,
        },
        { member: member.name, body: `return make${member.name}();` },
      ]),
      ...primitives.flatMap((member) =>
        PRIMITIVES[member].map((value) => ({ member, body: `return ${value};` })),
      ),
    ],
  };
}
