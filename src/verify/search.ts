// Finds the fixes that make a check fail, in a number of tries that is logarithmic for each of them.

/**
 * `fails` must hold for all the `fixes`, and is asked about parts of them. The first group of `suspects`
 * without which it passes is searched alone. Gives nothing if it fails without any fix.
 */
export async function findGuilty<T>(
  fixes: readonly T[],
  suspects: readonly (readonly T[])[],
  fails: (kept: readonly T[]) => Promise<boolean>,
): Promise<T[]> {
  const without = (dropped: readonly T[]): Promise<boolean> => {
    const gone = new Set(dropped);
    return fails(fixes.filter((fix) => !gone.has(fix)));
  };
  for (const group of [...suspects.filter(({ length }) => length > 0 && length < fixes.length), fixes]) {
    if (await without(group)) continue;
    const guilty: T[] = [];
    let rest = group;
    do {
      // A fix builds only on earlier ones, so the later ones go first.
      let [passes, failsAt] = [0, rest.length];
      while (failsAt - passes > 1) {
        const middle = (passes + failsAt) >> 1;
        if (await without([...guilty, ...rest.slice(middle)])) failsAt = middle;
        else passes = middle;
      }
      guilty.push(...rest.slice(passes, failsAt));
      rest = rest.slice(failsAt);
    } while (rest.length > 0 && (await without(guilty)));
    return guilty;
  }
  return [];
}
