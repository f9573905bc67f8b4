function clampRangeKey<T>(key: T) {
  return key === Number.MIN_SAFE_INTEGER ? -Infinity : key;
}

function rangeKeyOrFlag<T>(isFlag: boolean, value: T) {
  return isFlag ? "1" : value;
}

function rangeKeys(keys: number[]): string {
  return keys
    .map((key) => rangeKeyOrFlag(key < 0, key))
    .map(clampRangeKey)
    .join();
}

export const result = rangeKeys([1, -1]);
