enum Topic {
  Opened = "opened",
  Closed = "closed",
}

export function isOpening(event: { topic: string }): boolean {
  const topic = event.topic as Topic; // left: lint-error
  return topic === Topic.Opened;
}

export function isClosing(event: { topic: Topic }): boolean {
  return event.topic === Topic.Closed;
}

export function sizeOf(names: string[]): number {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion
  return (names as string[]).length; // left: explained
}

export function firstOf(box: { names: string[] }): string | undefined {
  const cast = box.names as string[]; // left: explained
  return cast[0];
}

export function prettyName(path: string): string {
  const name = path.split("/").pop() as string; // left: passed-on
  return name + "-pretty.js";
}

export const show = (value: unknown): string => `${value as string}`; // left: lint-error
