function outcomeOf(job: () => void): string {
  try {
    job();
    return "done";
  } catch (error) {
    if ((error as any).isTransient) return "retry";
    return "failed";
  }
}

const failWith = (reason: unknown) => () => {
  throw reason;
};

export const result = [{ isTransient: true }, { isTransient: false }, "no"].map(failWith).map(outcomeOf);
