function call(send: () => string): string {
  try {
    return send();
  } catch (fault) {
    return (fault as { httpStatus: number }).httpStatus >= 500 ? "retry" : "give up";
  }
}

export const result = [{ httpStatus: 503 }, { httpStatus: "502" }, { httpStatus: null }, "text"].map((value) =>
  call(() => {
    throw value;
  }),
);
