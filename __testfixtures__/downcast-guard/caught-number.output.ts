function hasHttpStatus(value: unknown): value is { httpStatus: unknown } {
  return typeof value === "object" && value !== null && "httpStatus" in value;
}

function call(send: () => string): string {
  try {
    return send();
  } catch (fault) {
    return hasHttpStatus(fault) && Number(fault.httpStatus) >= 500 ? "retry" : "give up";
  }
}

export const result = [{ httpStatus: 503 }, { httpStatus: "502" }, { httpStatus: null }, "text"].map((value) =>
  call(() => {
    throw value;
  }),
);
