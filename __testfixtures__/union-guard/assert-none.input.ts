// flags: --assert none
type Reply = { status: "ok"; body: string } | { status: "gone" };

export function size(reply: Reply): number {
  return (reply as Extract<Reply, { status: "ok" }>).body.length; // left: would-throw
}
