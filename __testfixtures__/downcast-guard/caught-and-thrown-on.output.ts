function hasReasonCode(value: unknown): value is { reasonCode: unknown } {
  return (typeof value === "object" || typeof value === "function") && value !== null && "reasonCode" in value;
}

function create(make: () => void): string {
  try {
    make();
    return "made";
  } catch (caught) {
    if (hasReasonCode(caught) && caught.reasonCode === "EXISTS") return "there";
    throw caught;
  }
}

function hasReply(value: unknown): value is { reply: unknown } {
  return typeof value === "object" && value !== null && "reply" in value;
}

function hasStatusCode(value: unknown): value is { statusCode: unknown } {
  return (typeof value === "object" || typeof value === "function") && value !== null && "statusCode" in value;
}

function fetchPage(load: () => string): string {
  try {
    return load();
  } catch (failure) {
    if (hasReply(failure) && hasStatusCode(failure.reply) && failure.reply.statusCode === 401) return "sign in";
    if (
      hasReply(failure) &&
      hasStatusCode(failure.reply) &&
      (failure.reply.statusCode === 403 || failure.reply.statusCode === 404)
    )
      return "stop";
    return "try later";
  }
}

function isRefused(failure: Error): boolean {
  return hasReasonCode(failure.cause) && failure.cause.reasonCode === "REFUSED";
}

const failing = (value: unknown) => (): never => { throw value; };
const replies = [{ reply: { statusCode: 401 } }, { reply: Object.assign(() => 1, { statusCode: 404 }) }, { reply: null }, { reply: "gone" }, {}, "text"];
export const result = [
  create(failing({ reasonCode: "EXISTS" })),
  replies.map((each) => fetchPage(failing(each))),
  [{ reasonCode: "REFUSED" }, undefined, 1].map((cause) => isRefused(new Error("", { cause }))),
];
