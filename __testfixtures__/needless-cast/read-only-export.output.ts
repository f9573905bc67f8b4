type Scale = "time" | "utc" | "log";
export const TIME_SCALES: ReadonlySet<Scale> = new Set(["time", "utc"]);

export const entries = Object.entries as <T>(of: T) => [keyof T, T[keyof T]][]; // left: changes-export
