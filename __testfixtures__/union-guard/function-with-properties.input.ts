interface Options {
  timeout?: number;
}

const timeoutOf = (given: Options | (() => void)): number => (given as Options).timeout || 0;

export const result = [timeoutOf({ timeout: 1 }), timeoutOf(Object.assign(() => {}, { timeout: 5 }))];
