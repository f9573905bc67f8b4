const env: Record<string, string | undefined> = {};

export const config = { secret: env.SECRET || "dev" };
export const host = env.HOST ?? "localhost";
export const port = env.PORT as string; // left: passed-on
