// Any caller could then make a path of "[object Object]".
function profilePath(handle: string): string {
  return `/people/${handle}`;
}
const linkTo = (given: unknown): string => profilePath(given as string); // left: passed-on

function excuse(cause: unknown): string {
  return `Sorry: ${cause}`;
}
function attempt(work: () => string): string {
  try {
    return work();
  } catch (thrown) {
    return excuse(thrown);
  }
}

export const result = [linkTo("wren"), attempt(() => { throw "closed"; })];
