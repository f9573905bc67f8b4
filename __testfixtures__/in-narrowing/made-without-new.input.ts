// options: {"lib": ["es2022", "dom"]}
class Refusal extends Error {
  level = 4;
}

function show(fault: { message: string } | { level: number }): boolean {
  return fault.hasOwnProperty("message"); // left: inherited-key
}

function isPlain(reply: { statusText: string } | { ok: boolean }): boolean {
  return reply.hasOwnProperty("statusText"); // left: inherited-key
}

export const result = show(new Refusal());
export const plain = (): boolean => isPlain(Response.json({}));
