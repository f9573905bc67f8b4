// Values that stray from their union. Each is made in the project's own source, where the tool can see it,
// and a union has one sort at most, so that evidence of one sort cannot cover for another.
import { entriesOf, objectOf } from "./unions.js";

const fieldsOf = ({ fields }) => entriesOf({ fields }, true);

/** Calls `make` with each member that lends its fields, and the member that the value claims to be. */
const eachPair = ({ members }, make) =>
  members.map((lender, index) => make(lender, members[(index + 1) % members.length]));

/** An object with a member's entries and some more, which only its inferred type shows. */
function wider({ id, style }, member, extra) {
  const entries = new Map([...extra, ...entriesOf(member, true)]);
  if (member.tag) entries.set(member.tag.key, `${member.tag.type} as const`);
  if (style.base === "class") entries.set(`serial${id}`, "1");
  return `const wider = ${objectOf([...entries])}; return wider;`;
}

const jsonOf = (member) => objectOf(entriesOf(member, true).map(([key, value]) => [`"${key}"`, value]));
const parsed = (type, json) => `const parsed: ${type} = JSON.parse('${json}'); return parsed;`;

/** `bodies` gives functions that return the union. The last two sorts stray inside the uses. */
export const STRAYS = {
  spread: {
    bodies: (union) =>
      eachPair(union, (lender, member) => {
        // A base type turns away the keys that it does not declare.
        const own = entriesOf(union.style.base ? { ...member, fields: [] } : member, true);
        const entries = ["...state", ...own.map((entry) => entry.join(": "))];
        return `const state = make${lender.name}(); return { ${entries.join(", ")} };`;
      }),
  },
  assigned: {
    bodies: (union) =>
      eachPair(
        union,
        (lender, { name }) => `return Object.assign(make${name}(), ${objectOf(fieldsOf(lender))});`,
      ),
  },
  parsed: {
    isData: true,
    bodies: ({ type, members }) => members.map((member) => parsed(type, jsonOf(member))),
  },
  cloned: {
    isData: true,
    bodies: ({ members }) => members.map(({ name }) => `return structuredClone(make${name}());`),
  },
  "present and undefined": {
    bodies: (union) =>
      eachPair(union, (lender, member) =>
        wider(
          union,
          member,
          lender.fields.map(({ key }) => [key, "undefined"]),
        ),
      ),
  },
  "both members": {
    bodies: (union) => eachPair(union, (lender, member) => wider(union, member, fieldsOf(lender))),
  },
  "primitives behind any": {
    bodies: () => ['"text"', "0", "null", "undefined"].map((value) => `return ${value} as any;`),
  },
  "parsed primitives": { bodies: ({ type }) => ['"text"', "4", "null"].map((json) => parsed(type, json)) },
  written: { bodies: () => [] },
  mended: { bodies: () => [] },
};
