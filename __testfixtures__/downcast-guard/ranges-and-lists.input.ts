interface Rebuff { httpStatus: number }
const TRANSIENT = new Set(["EBUSY", "EAGAIN"]);
const learnt = ["EBUSY"];

function isServerFault(fault: unknown): boolean {
  return (fault as Rebuff).httpStatus >= 500 && (fault as Rebuff).httpStatus < 600;
}

function mayRetry(fault: unknown): boolean {
  const rebuff = fault as Rebuff;
  return rebuff.httpStatus === 429 || rebuff.httpStatus >= 500;
}

function isClientFault(fault: unknown): boolean {
  if ((fault as any)?.httpStatus >= 400) return (fault as any)?.httpStatus < 500;
  return false;
}

function isRedirect(fault: unknown): boolean {
  const status = (fault as any).httpStatus;
  return status >= 300 && status < 400;
}

function isMissing(fault: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes((fault as { errorName: string }).errorName);
}

function isLasting(fault: unknown): boolean {
  return !TRANSIENT.has((fault as any).errorName);
}

// This list gains values that its type does not show.
function isLearnt(fault: unknown): boolean {
  return learnt.includes((fault as any).errorName); // left: from-unknown
}

// Every caller names the error that it means.
function isNamed(fault: unknown, wanted: string): boolean {
  return (fault as { errorName?: string }).errorName === wanted;
}

// This one's caller may pass `undefined`, which equals a missing member.
function isListed(fault: unknown, wanted: string): boolean {
  return (fault as { errorName?: string }).errorName === wanted; // left: from-unknown
}

learnt.push(...JSON.parse("[11000]"));
const names: string[] = [];
const faults = [{ httpStatus: 503 }, { httpStatus: "404" }, { httpStatus: 429 }, { errorName: "EBUSY" }, { errorName: "ENOENT" }, { errorName: 11000 }, "down"];
export const result = faults.map((fault) => [
  isServerFault(fault),
  mayRetry(fault),
  isClientFault(fault),
  isRedirect(fault),
  isMissing(fault),
  isLasting(fault),
  isLearnt(fault),
  isNamed(fault, "EBUSY"),
  isListed(fault, names[0]),
]);
