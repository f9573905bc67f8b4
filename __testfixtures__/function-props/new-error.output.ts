interface HttpError extends Error {
  status: number;
}

function notFound(path: string): HttpError {
  const error: HttpError = Object.assign(new Error(`No ${path}`), { status: 404 });
  return error;
}

function failure(code: string, retry: () => boolean) {
  const error = new Error(code) as Error & { isFinal: boolean }; // left: to-subtype
  error.isFinal = !retry();
  return error;
}

export const result = [notFound("/").status, notFound("/").message, failure("E", () => true).isFinal];
