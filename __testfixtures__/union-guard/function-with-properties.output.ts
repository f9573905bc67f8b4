interface Options {
  timeout?: number;
}

const timeoutOf = (given: Options | (() => void)): number =>
  ("timeout" in given && given.timeout) || 0;

export const result = [timeoutOf({ timeout: 1 }), timeoutOf(Object.assign(() => {}, { timeout: 5 }))];
