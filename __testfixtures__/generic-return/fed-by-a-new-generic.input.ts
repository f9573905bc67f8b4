function clampRangeKey(key: any) {
  return key === Number.MIN_SAFE_INTEGER ? -Infinity : key;
}

function rangeKeyOrFlag(isFlag: boolean, value: any) {
  return isFlag ? "1" : value;
}

function rangeKeys(keys: number[]): string {
  return keys
    .map((key) => rangeKeyOrFlag(key < 0, key))
    .map(clampRangeKey)
    .join();
}

export const result = rangeKeys([1, -1]);
