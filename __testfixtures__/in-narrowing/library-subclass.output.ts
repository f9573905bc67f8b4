export const codeOf = (error: Error | { code: number }): number =>
  error.hasOwnProperty("code") ? Number([error as { code: number }][0]?.code) : 0; // left: inherited-key, passed-on
