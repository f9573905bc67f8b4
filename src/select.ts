import { TRANSFORMS } from "../transforms/index.js";
import { UserError } from "./model/error.js";
import type { Transform } from "./model/transform.js";

/** The built-in transforms with these names, or the default ones if `only` is empty, less those in `skip`. */
export function selectTransforms(only: readonly string[] = [], skip: readonly string[] = []): Transform[] {
  const names = TRANSFORMS.map(({ name }) => name);
  const unknown = [...only, ...skip].find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new UserError(`Unknown transform "${unknown}". Choose from ${names.toSorted().join(", ")}.`);
  return TRANSFORMS.filter(
    ({ name, optIn }) => (only.length > 0 ? only.includes(name) : !optIn) && !skip.includes(name),
  );
}
