interface HttpError extends Error {
  status: number;
}

function notFound(path: string): HttpError {
  const error = new Error(`No ${path}`) as HttpError;
  error.status = 404;
  return error;
}

function failure(code: string, retry: () => boolean) {
  const error = new Error(code) as Error & { isFinal: boolean }; // left: to-subtype
  error.isFinal = !retry();
  return error;
}

export function* allNotFound(paths: string[]): Iterable<HttpError> {
  for (const path of paths) {
    const error = new Error(`No ${path}`) as HttpError; // left: to-subtype
    error.status = 404;
    yield error;
  }
}

export function gone(path: string): HttpError {
  const error = new Error( // left: to-subtype
    `No ${path} any more`,
  ) as HttpError;
  error.status = 410;
  return error;
}

export const result = [notFound("/").status, notFound("/").message, failure("E", () => true).isFinal];
