function hasSqlState(value: unknown): value is { sqlState: unknown } {
  return typeof value === "object" && value !== null && "sqlState" in value;
}

function hasSqlHint(value: unknown): value is { sqlHint: unknown } {
  return typeof value === "object" && value !== null && "sqlHint" in value;
}

function sortFault(work: () => void): string {
  try {
    work();
    return "fine";
  } catch (fault) {
    if (hasSqlState(fault) && typeof fault.sqlState === "string" && fault.sqlState.startsWith("23"))
      return "constraint";
    if (
      hasSqlHint(fault) &&
      typeof fault.sqlHint === "string" &&
      fault.sqlHint.toLowerCase() === "retry"
    )
      return "retry";
    return "other";
  }
}

// A list of complaints has `includes` too.
function isSlow(work: () => void): boolean {
  try {
    work();
    return false;
  } catch (fault) {
    if ((fault as { complaint?: string }).complaint?.includes("slow")) return true; // left: from-unknown
    return false;
  }
}

class Trail {
  endsWith(step: string): boolean {
    return step === "gate";
  }
}
function isAtGate(work: () => void): boolean {
  try {
    work();
    return false;
  } catch (fault) {
    if ((fault as any).trail?.endsWith("gate")) return true; // left: from-unknown
    return false;
  }
}

const failing = (value: unknown) => (): void => {
  throw value;
};
export const result = [
  [{ sqlState: "23505" }, { sqlState: null }, { sqlHint: "RETRY" }, "closed"].map((each) => sortFault(failing(each))),
  [{ complaint: "too slow" }, { complaint: ["slow"] }].map((each) => isSlow(failing(each))),
  isAtGate(failing({ trail: new Trail() })),
];
