interface ApiError {
  status: number;
}

function isApiError(value: ApiError | Error): value is ApiError {
  return typeof value === "object" && value !== null && "status" in value;
}

const describe = (error: ApiError | Error) =>
  isApiError(error) && error.status === 404 ? "missing" : "failed";

function attempt(): string {
  try {
    throw "timeout";
  } catch (error) {
    return describe(error as Error); // left: from-unknown
  }
}

interface Slow {
  elapsed: number;
}
interface Refused {
  excuse: string;
}

function isSlow(value: Slow | Refused): value is Slow {
  return typeof value === "object" && value !== null && "elapsed" in value;
}

const isLate = (failure: Slow | Refused) => isSlow(failure) && failure.elapsed === 9;
const rejected = { catch: (handle: (reason: any) => boolean) => handle("timeout") };

export const result = [attempt(), rejected.catch(isLate)];
