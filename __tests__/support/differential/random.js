/** A seeded source of choices. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761);
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)], oneIn: (odds) => below(odds) === 0 };
}
