interface Visitor { visitorName: string }
const standIn = (visitor: Visitor): Visitor =>
  new Proxy(visitor, { get: (target, key) => (key === "placeholder" ? true : Reflect.get(target, key)) });
const isPlaceholder = (visitor: Visitor) => (visitor as any).placeholder === true; // left: members-look-alike

enum Flag { Raw = "unwrapped" }
const extras = { provenance: "extras" };
const flagged = new Proxy([1], {
  get: (target, key) => (key === Flag.Raw ? 1 : key in extras ? Reflect.get(extras, key) : Reflect.get(target, key)),
});
const isRaw = (value: unknown) => (value as any)?.unwrapped === 1; // left: members-look-alike
const isExtra = (value: unknown) => (value as any)?.provenance === "extras"; // left: members-look-alike

interface Remote { invoke(): string }
interface Offline { queued: number }
const remote = new Proxy({} as Remote, { get: () => () => "called" }); // left: incomplete-literal
const ask = (peer: Remote | Offline) => (peer as Remote).invoke(); // left: members-look-alike

export const result = [isPlaceholder(standIn({ visitorName: "a" })), ask(remote), isRaw(flagged), isExtra(flagged)];

const hints: any = { shortcut: "k" };
export const hinted = new Proxy([1], { get: (list, key) => (key in hints ? hints[key] : Reflect.get(list, key)) });
export const hasShortcut = (value: unknown) => (value as any)?.shortcut === "k"; // left: members-look-alike
