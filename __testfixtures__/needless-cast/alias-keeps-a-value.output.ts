namespace Tickets {
  export let last = 1;
  export function next(): number {
    const was = last;
    Tickets.last = 2;
    return was;
  }
}

declare global {
  var verbosity: number;
}

function louder(): number {
  const saved = verbosity;
  globalThis.verbosity = 2;
  return saved;
}

globalThis.verbosity = 1;
export const result = [Tickets.next(), louder()];
