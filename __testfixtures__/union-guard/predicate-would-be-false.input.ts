interface Subscription {
  status: "active" | "trial";
  plan: string;
}
interface Licence {
  status: "active";
  serial: string;
}
declare function register(licence: Licence): void;

export function activate(grant: Subscription | Licence): void {
  if (grant.status === "active") register(grant as Licence); // left: passed-on
}

interface Entry {
  id: string;
}
interface Folder {
  id: string;
  children: Entry[];
}
declare function open(entry: Entry): void;

export function isEntry(node: Entry | Folder | null): boolean {
  return node !== null && !("children" in node);
}

export function folderOf(node: Entry | Folder | null) {
  return isEntry(node) ? open(node as Entry) : node; // left: passed-on
}

export enum Level {
  Low,
  High,
}

export function parse(input: string | number): Level | null {
  return Object.values(Level).includes(input) ? (input as Level) : null; // left: passed-on
}
