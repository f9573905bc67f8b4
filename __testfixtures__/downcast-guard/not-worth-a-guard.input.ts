export const isFull = (error: Error) => (error as any).code === 22 || "quota" in error; // left: reads-worse

interface Miss { route?: string }
export function routeOf(outcomes: unknown[], routes: string[]) {
  const miss = outcomes[0] as Miss | undefined; // left: reads-worse
  return miss?.route ? routes.findIndex((route) => route === miss.route) : -1;
}

interface Router { path: string }
interface DevRouter extends Router { reloadsNext?: boolean }
export const isStale = (router: Router) => ((router as DevRouter).reloadsNext ? "yes" : "no"); // left: reads-worse

export class Layer {
  static label = "layer";
  describe(): string {
    return `${(this.constructor as typeof Layer).label || this.constructor.name}`; // left: to-subtype
  }
}

interface Token { isRaised: boolean }
const RAISED: Token = { isRaised: true };
class LiveToken implements Token {
  isRaised = false;
  raiseOnce() { this.isRaised = true; }
}
export const live: Token = new LiveToken();
export function raise(token: Token) {
  if (token !== RAISED) (token as LiveToken).raiseOnce(); // left: proven-already
}

// Each key would be asked for twice, to be rid of one cast.
export function isOutcome(given: unknown): boolean {
  if (typeof given !== "object" || given === null) return false;
  const outcome = given as Record<string, unknown>; // left: to-subtype
  const isSuccess = typeof outcome.yielded === "object" && outcome.failedWith === null;
  const isFailure = typeof outcome.failedWith === "string" && outcome.yielded === null;
  return isSuccess || isFailure;
}

type Gridded = { rowTally: number; layout?: { lanes: unknown[] }; cellAt(index: number): unknown };
export function isGridded(data: unknown): data is Gridded {
  const grid = data as Gridded | null; // left: from-unknown
  return Boolean(
    grid && Number.isInteger(grid.rowTally) && Array.isArray(grid.layout?.lanes) && typeof grid.cellAt === "function",
  );
}
