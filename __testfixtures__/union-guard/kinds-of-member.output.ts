enum Op { Push, Pop }
interface Push { op: Op.Push; value: number }
type Step = Push | { op: Op.Pop };
class Tree { height = 2 }
class Rock { weight = 3 }
interface Ok<T> { ok: true; value: T }
type Result<T> = Ok<T> | { ok: false; error: string };

function isPush(value: Step): value is Push {
  return value.op === Op.Push;
}

function byEnum(step: Step): string {
  if (!isPush(step)) throw new TypeError("Expected step to be a Push");
  return step.value.toFixed();
}
function byTypeof(id: string | number): string {
  if (typeof id !== "string") throw new TypeError("Expected id to be a string");
  return id.toUpperCase();
}
function byArray(tags: string | string[]): string {
  if (!Array.isArray(tags)) throw new TypeError("Expected tags to be an array");
  return tags.join();
}
function byClass(thing: Tree | Rock): number {
  if (!(thing instanceof Tree)) throw new TypeError("Expected thing to be a Tree");
  return thing.height * 2;
}
function byCall(label: string | (() => string)): string {
  if (typeof label !== "function") throw new TypeError("Expected label to be a function");
  return label();
}

function isOk<T>(value: Result<T>): value is Ok<T> {
  return value.ok;
}

function generic(text: Result<string>, count: Result<number>): string {
  if (!isOk(text)) throw new TypeError("Expected text to be an Ok");
  const head = text.value.trim();
  if (!isOk(count)) throw new TypeError("Expected count to be an Ok");
  const tail = count.value.toFixed();
  return head + tail;
}

function expectPush(value: Step | string | null): Push {
  if (typeof value !== "object" || value === null || value.op !== Op.Push) {
    throw new TypeError("Expected a Push");
  }
  return value;
}

function nullable(step: Step | string | null): number {
  return expectPush(step).value * 2;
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
