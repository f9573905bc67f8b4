function sized(sizes: number[]) {
  const pairs = sizes.map((size) => {
    return [size, { size }] as [
      number,
      Record<string, number>,
    ];
  });
  return pairs[0][1].size;
}

export const result = sized([1, 2]);
