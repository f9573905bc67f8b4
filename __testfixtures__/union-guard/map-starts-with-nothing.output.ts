const switches = new Map<string, string>(
  ["mode=fast", "verbose"].map((each) => {
    const [name, setting] = each.split("=");
    return [name, setting];
  }),
);
export function switchOf(name: string): string {
  if (!switches.has(name)) throw new Error("No such switch");
  return switches.get(name) as string; // left: passed-on
}

export function answerIn(answers: Map<string, string>, question: string): string {
  if (answers.has(question)) return answers.get(question) as string; // left: passed-on
  return "not asked";
}
const form: { age?: string } = { age: undefined };

const dials = new Map([["volume", "loud"]]);
export function dialOf(name: string): string {
  const dial = dials.get(name);
  if (!!(dial !== undefined)) return dial;
  return "none";
}

export const result = [switchOf("verbose"), answerIn(new Map(Object.entries(form)), "age"), dialOf("volume")];
