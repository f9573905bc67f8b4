type Failure = { level: "error"; detail: string };
type Notice = { level: "info" };
const entry = (level: "error" | "info", detail: string): Failure | Notice => ({ level, detail });

function isFailure(value: Failure | Notice): value is Failure {
  return "detail" in value;
}

const detailOf = (line: Failure | Notice) => (isFailure(line) ? (line.detail ?? "") : "");

interface MessageEvent<T> { data: T }
interface Resize { frameHeight: number }
interface Close { closeFrame: true }

function isResize(value: Resize | Close): value is Resize {
  return typeof value === "object" && value !== null && "frameHeight" in value;
}

const onMessage = ({ data }: { data: Resize | Close }) =>
  isResize(data) && data.frameHeight ? "resize" : "other";
const receive = (event: MessageEvent<Resize | Close>) => onMessage(event);

interface Progress { percentDone: number }
interface Finish { exitCode: number }
const on = (listener: (message: any) => boolean) => listener("ready");

type Push = { event: "push"; commits: string[] };
type Star = { event: "star" };

function expectPush(value: Push | Star): Push {
  if (!("commits" in value)) throw new TypeError("Expected a Push");
  return value;
}

const countCommits = (hook: Push | Star) => expectPush(hook).commits.length;
const fromPartial = <T>(part: Partial<T>): T => part as T; // left: to-type-parameter

class Member { memberName = " ada " }
class Bot { botId = 1 }
const client: { fetchJson<T>(url: string): T } = { fetchJson: () => JSON.parse('{"memberName":" bo "}') };
export const blanks = [new Member(), new Bot()];

function expectMember(value: Member | Bot): Member {
  if (!("memberName" in value)) throw new TypeError("Expected a Member");
  return value;
}

const nameOf = (account: Member | Bot) => expectMember(account).memberName.trim();

type Capped = { quota: "capped"; limit: number };
type Open = { quota: "open" };

function isCapped(value: Capped | Open): value is Capped {
  return "limit" in value;
}

const limitOf = (plan: Capped | Open) => (isCapped(plan) ? plan.limit : undefined) ?? 10;
function omit<T extends object>(from: T, key: keyof T): T {
  delete from[key];
  return from;
}
const capped: Capped = { quota: "capped", limit: 1 };

function isProgress(value: Progress | Finish): value is Progress {
  return typeof value === "object" && value !== null && "percentDone" in value;
}

export const result = [
  detailOf(entry("info", "hello")),
  receive(Reflect.get({ event: { data: "hot update" } }, String("event"))),
  on((message: Progress | Finish) => isProgress(message) && message.percentDone > 50),
  countCommits(fromPartial<Push>({ commits: ["a"] })),
  nameOf(client.fetchJson<Member | Bot>("/me")),
  limitOf(omit(capped, "limit")),
];
