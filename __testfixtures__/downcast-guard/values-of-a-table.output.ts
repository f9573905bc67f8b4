export const Pace = Object.freeze({ walk: "walk", run: "run" } as const);
export type Pace = (typeof Pace)[keyof typeof Pace];

const Gait = { trot: "trot", gallop: "gallop" } as const;
type Gait = (typeof Gait)[keyof typeof Gait];

const ALIASES: Record<string, Pace> = { stroll: "walk", jog: "run" };

function isPace(value: string): value is Pace {
  return Object.values(Pace).some((item) => item === value);
}

function paceOf(text: string): Pace {
  return isPace(text) ? text : "walk";
}

function isGait(value: string): value is Gait {
  return Object.values(Gait).some((item) => item === value);
}

function gaitOf(text: string): Gait {
  if (!isGait(text)) throw new Error(`No gait: ${text}`);
  return text;
}

function aliasOf(text: string): Pace | undefined {
  return Object.values(ALIASES).includes(text as Pace) ? (text as Pace) : undefined; // left: passed-on, passed-on
}

export const result = [paceOf("run"), paceOf("crawl"), gaitOf("trot"), aliasOf("walk")];
