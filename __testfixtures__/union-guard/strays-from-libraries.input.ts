type Failure = { level: "error"; detail: string };
type Notice = { level: "info" };
const entry = (level: "error" | "info", detail: string): Failure | Notice => ({ level, detail });
const detailOf = (line: Failure | Notice) => (line as Failure).detail ?? "";

interface MessageEvent<T> { data: T }
interface Resize { frameHeight: number }
interface Close { closeFrame: true }
const onMessage = ({ data }: { data: Resize | Close }) => ((data as Resize).frameHeight ? "resize" : "other");
const receive = (event: MessageEvent<Resize | Close>) => onMessage(event);

interface Progress { percentDone: number }
interface Finish { exitCode: number }
const on = (listener: (message: any) => boolean) => listener("ready");

type Push = { event: "push"; commits: string[] };
type Star = { event: "star" };
const countCommits = (hook: Push | Star) => (hook as Push).commits.length;
const fromPartial = <T>(part: Partial<T>): T => part as T; // left: to-type-parameter

class Member { memberName = " ada " }
class Bot { botId = 1 }
const client: { fetchJson<T>(url: string): T } = { fetchJson: () => JSON.parse('{"memberName":" bo "}') };
export const blanks = [new Member(), new Bot()];
const nameOf = (account: Member | Bot) => (account as Member).memberName.trim();

type Capped = { quota: "capped"; limit: number };
type Open = { quota: "open" };
const limitOf = (plan: Capped | Open) => (plan as Capped).limit ?? 10;
function omit<T extends object>(from: T, key: keyof T): T {
  delete from[key];
  return from;
}
const capped: Capped = { quota: "capped", limit: 1 };

export const result = [
  detailOf(entry("info", "hello")),
  receive(Reflect.get({ event: { data: "hot update" } }, String("event"))),
  on((message: Progress | Finish) => (message as Progress).percentDone > 50),
  countCommits(fromPartial<Push>({ commits: ["a"] })),
  nameOf(client.fetchJson<Member | Bot>("/me")),
  limitOf(omit(capped, "limit")),
];
