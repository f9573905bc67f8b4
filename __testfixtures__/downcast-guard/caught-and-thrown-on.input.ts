function create(make: () => void): string {
  try {
    make();
    return "made";
  } catch (caught) {
    const failure = caught as { reasonCode?: string };
    if (failure.reasonCode === "EXISTS") return "there";
    throw failure;
  }
}

function fetchPage(load: () => string): string {
  try {
    return load();
  } catch (failure) {
    if ((failure as any).reply?.statusCode === 401) return "sign in";
    if ((failure as any).reply?.statusCode === 403 || (failure as any).reply?.statusCode === 404) return "stop";
    return "try later";
  }
}

function isRefused(failure: Error): boolean {
  return (failure.cause as { reasonCode?: string } | undefined)?.reasonCode === "REFUSED";
}

const failing = (value: unknown) => (): never => { throw value; };
const replies = [{ reply: { statusCode: 401 } }, { reply: Object.assign(() => 1, { statusCode: 404 }) }, { reply: null }, { reply: "gone" }, {}, "text"];
export const result = [
  create(failing({ reasonCode: "EXISTS" })),
  replies.map((each) => fetchPage(failing(each))),
  [{ reasonCode: "REFUSED" }, undefined, 1].map((cause) => isRefused(new Error("", { cause }))),
];
