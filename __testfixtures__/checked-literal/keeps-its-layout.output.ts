interface User {
  id: string;
  name?: string;
}

type Topic = "started" | "stopped";

export function users(items: (string | User)[]): User[] {
  return items.map((item) => (typeof item === "string" ? ({ id: item } satisfies User) : item));
}

export function topics(listen: (topic: Topic) => void): void {
  (
    [
      "started", // first
      "stopped",
    ] satisfies Topic[]
  ).forEach((topic) => listen(topic));
}
