interface ApiError {
  status: number;
}
const describe = (error: ApiError | Error) => ((error as ApiError).status === 404 ? "missing" : "failed");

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
const isLate = (failure: Slow | Refused) => (failure as Slow).elapsed === 9;
const rejected = { catch: (handle: (reason: any) => boolean) => handle("timeout") };

export const result = [attempt(), rejected.catch(isLate)];
