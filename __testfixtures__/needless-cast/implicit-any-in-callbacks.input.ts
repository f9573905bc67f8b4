// options: {"noImplicitAny":false}
interface User {
  name: string;
}
declare function send(value: unknown): void;
declare function configure(handlers: object): void;

export function sendAll(user: User): void {
  (Object.keys(user) as (keyof User)[]).forEach((key) => send(user[key])); // left: from-any
  configure({ on(found) { send(found.name); } } as { on(found: User): void }); // left: from-any
}

export const hook = (): boolean => Boolean((globalThis as any).devtoolsHook); // left: missing-member

// The read has no type for want of a key, not for want of a package.
export function trackAt(tracks: { audio: number; video: number }, name: string): number {
  return tracks[name] as number; // left: dynamic-key
}

export function itemsOf(items: readonly string[]): string[] {
  const list = items as string[]; // left: to-subtype
  return list;
}
