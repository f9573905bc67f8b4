interface HttpError extends Error {
  status: number
}

function notFound(log: string[]): HttpError {
  const error = new Error("Not found") as HttpError
  error.status = 404
  ;["missed"].forEach((line) => log.push(line))
  return error
}

export const result = notFound([]).status
