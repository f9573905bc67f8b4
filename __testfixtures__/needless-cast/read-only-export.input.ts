type Scale = "time" | "utc" | "log";
export const TIME_SCALES = new Set<Scale>(["time", "utc"]) as ReadonlySet<Scale>;

export const entries = Object.entries as <T>(of: T) => [keyof T, T[keyof T]][]; // left: changes-export
