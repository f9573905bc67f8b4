const TRANSIENT = new Set(["EBUSY", "EAGAIN"]);
const learnt = ["EBUSY"];

function hasHttpStatus(value: unknown): value is { httpStatus: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "httpStatus" in value
  );
}

function isServerFault(fault: unknown): boolean {
  return hasHttpStatus(fault) && Number(fault.httpStatus) >= 500 && Number(fault.httpStatus) < 600;
}

function mayRetry(fault: unknown): boolean {
  return hasHttpStatus(fault) && (fault.httpStatus === 429 || Number(fault.httpStatus) >= 500);
}

function isClientFault(fault: unknown): boolean {
  if (hasHttpStatus(fault) && Number(fault.httpStatus) >= 400)
    return Number(fault?.httpStatus) < 500;
  return false;
}

function isRedirect(fault: unknown): boolean {
  const status = hasHttpStatus(fault) ? fault.httpStatus : undefined;
  return Number(status) >= 300 && Number(status) < 400;
}

function hasErrorName(value: unknown): value is { errorName: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "errorName" in value
  );
}

function isMissing(fault: unknown): boolean {
  return (
    hasErrorName(fault) &&
    typeof fault.errorName === "string" &&
    ["ENOENT", "ENOTDIR"].includes(fault.errorName)
  );
}

function isLasting(fault: unknown): boolean {
  return !(
    hasErrorName(fault) &&
    typeof fault.errorName === "string" &&
    TRANSIENT.has(fault.errorName)
  );
}

// This list gains values that its type does not show.
function isLearnt(fault: unknown): boolean {
  return learnt.includes((fault as any).errorName); // left: from-unknown
}

// Every caller names the error that it means.
function isNamed(fault: unknown, wanted: string): boolean {
  return hasErrorName(fault) && fault.errorName === wanted;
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
