enum Op { Push, Pop }
interface Push { op: Op.Push; value: number }
type Step = Push | { op: Op.Pop };
class Tree { height = 2 }
class Rock { weight = 3 }
interface Ok<T> { ok: true; value: T }
type Result<T> = Ok<T> | { ok: false; error: string };

function byEnum(step: Step): string {
  return (step as Push).value.toFixed();
}
function byTypeof(id: string | number): string {
  return (id as string).toUpperCase();
}
function byArray(tags: string | string[]): string {
  return (tags as string[]).join();
}
function byClass(thing: Tree | Rock): number {
  return (thing as Tree).height * 2;
}
function byCall(label: string | (() => string)): string {
  return (label as () => string)();
}
function generic(text: Result<string>, count: Result<number>): string {
  const head = (text as Ok<string>).value.trim();
  const tail = (count as Ok<number>).value.toFixed();
  return head + tail;
}
function nullable(step: Step | string | null): number {
  return (step as Push).value * 2;
}

export const result = [
  byEnum({ op: Op.Push, value: 1 }),
  byTypeof("a"),
  byArray(["a", "b"]),
  byClass(new Tree()),
  byCall(() => "x"),
  generic({ ok: true, value: " a" }, { ok: true, value: 2 }),
  nullable({ op: Op.Push, value: 4 }),
];
export const wrong = () => byClass(new Rock());
