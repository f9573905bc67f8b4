const env: Record<string, string | undefined> = {};

export const config = { secret: (env.SECRET as string) || "dev" };
export const host = (env.HOST as string) ?? "localhost";
export const port = env.PORT as string; // left: passed-on
