const journal: unknown[] = [];
const scribe = {
  warn(topic: string, cause: Error) {
    journal.push(`${topic}: ${cause}`);
  },
};
const herald = {
  warn(cause: Error) {
    journal.push(`${cause}`);
  },
};
const heralds = [herald];
const crier = {
  warn(cause: Error) {
    journal.push(`${cause}`);
  },
  retrain(ways: object) {
    Object.assign(this, ways);
  },
};

function jot(cause: Error) {
  journal.push(`${cause}`);
}
function file(cause: Error) {
  journal.push(`${cause}`);
}

function attempt(work: () => void) {
  try {
    work();
  } catch (thrown) {
    const error = thrown as Error;
    jot(error);
  }
  try {
    work();
  } catch (thrown) {
    scribe.warn("work", thrown as Error);
  }
  try {
    work();
  } catch (thrown) {
    herald.warn(thrown as Error); // left: from-unknown
  }
  try {
    work();
  } catch (thrown) {
    crier.warn(thrown as Error); // left: from-unknown
  }
  try {
    work();
  } catch (thrown) {
    const error = thrown as Error; // left: from-unknown
    file(error);
    journal.push(error.stack?.length);
  }
}

function countFilled(lines: ReadonlyArray<string>): number {
  let count = 0;
  for (const line of lines) if (line) count++;
  return count;
}
function flush(box: { queued: (string | undefined)[] }) {
  const lines = box.queued as string[]; // left: to-type-arguments
  const count = countFilled(lines);
  return count;
}

attempt(() => {
  throw "no ink";
});
export const result = [journal, heralds.length, flush({ queued: ["a", undefined] })];
