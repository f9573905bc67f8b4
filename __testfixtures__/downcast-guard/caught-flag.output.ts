function hasTransientFlag(value: unknown): value is { isTransient: unknown } {
  return typeof value === "object" && value !== null && "isTransient" in value;
}

function outcomeOf(job: () => void): string {
  try {
    job();
    return "done";
  } catch (error) {
    if (hasTransientFlag(error) && error.isTransient) return "retry";
    return "failed";
  }
}

const failWith = (reason: unknown) => () => {
  throw reason;
};

export const result = [{ isTransient: true }, { isTransient: false }, "no"].map(failWith).map(outcomeOf);
