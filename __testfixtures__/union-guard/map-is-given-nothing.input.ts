const switches = new Map<string, string>();
function setSwitch(name: string, value: string): void {
  switches.set(name, value);
}
function switchOf(name: string): string {
  if (switches.has(name)) return switches.get(name) as string; // left: passed-on
  return "not given";
}

const answers = new Map<string, string>();
let questions = 0;
function answerTo(question: string, ask: () => string): string {
  if (answers.has(question)) return answers.get(question) as string; // left: passed-on
  questions++;
  const answer = ask();
  answers.set(question, answer);
  return answer;
}

const [name, value] = "--verbose".split("=");
setSwitch(name, value);
export const result = [switchOf(name), answerTo("a", () => value), answerTo("a", () => value), questions];
