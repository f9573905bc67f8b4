interface HttpError extends Error {
  status: number
}

function notFound(log: string[]): HttpError {
  const error: HttpError = Object.assign(new Error("Not found"), { status: 404 })
  ;["missed"].forEach((line) => log.push(line))
  return error
}

export const result = notFound([]).status
