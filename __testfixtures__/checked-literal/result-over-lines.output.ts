function sized(sizes: number[]) {
  const pairs = sizes.map((size): [
    number,
    Record<string, number>,
  ] => {
    return [size, { size }];
  });
  return pairs[0][1].size;
}

export const result = sized([1, 2]);
