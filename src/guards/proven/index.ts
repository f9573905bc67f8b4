import type { Outcomes } from "../../model/fix.js";
import type { CastSite, Context } from "../../model/transform.js";
import { predicateForCallback } from "./callback.js";
import { spellOutNumberTest } from "./finite.js";
import { predicateForHelper } from "./helper.js";
import { searchWithoutCast } from "./membership.js";
import { keepInConstant } from "./snapshot.js";
/** The fixes for a cast that a check in the code proves already. None of them adds a throw. */
export function* provenFixes(site: CastSite, context: Context): Outcomes {
  yield* predicateForCallback(site, context);
  yield* predicateForHelper(site, context);
  yield* spellOutNumberTest(site, context);
  yield* keepInConstant(site, context);
  yield* searchWithoutCast(site, context);
}
