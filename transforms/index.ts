import type { Transform } from "../src/model/transform.js";
import { genericReturn } from "./generic-return/index.js";
import { inNarrowing } from "./in-narrowing.js";
import { needlessCast } from "./needless-cast.js";
import { unionGuard } from "./union-guard.js";

/** The suite, in the order in which a site is offered to them: the smallest change first, a throw last. */
export const TRANSFORMS: readonly Transform[] = [genericReturn, inNarrowing, needlessCast, unionGuard];
