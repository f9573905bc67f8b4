export const Pace = Object.freeze({ walk: "walk", run: "run" } as const);
export type Pace = (typeof Pace)[keyof typeof Pace];

const Gait = { trot: "trot", gallop: "gallop" } as const;
type Gait = (typeof Gait)[keyof typeof Gait];

const ALIASES: Record<string, Pace> = { stroll: "walk", jog: "run" };

function paceOf(text: string): Pace {
  return Object.values(Pace).includes(text as Pace) ? (text as Pace) : "walk";
}

function gaitOf(text: string): Gait {
  if (!Object.values(Gait).includes(text as Gait)) throw new Error(`No gait: ${text}`);
  return text as Gait;
}

function aliasOf(text: string): Pace | undefined {
  return Object.values(ALIASES).includes(text as Pace) ? (text as Pace) : undefined; // left: passed-on, passed-on
}

export const result = [paceOf("run"), paceOf("crawl"), gaitOf("trot"), aliasOf("walk")];
