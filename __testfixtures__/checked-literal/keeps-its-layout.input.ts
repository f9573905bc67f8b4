interface User {
  id: string;
  name?: string;
}

type Topic = "started" | "stopped";

export function users(items: (string | User)[]): User[] {
  return items.map((item) => (typeof item === "string" ? ({ id: item } as User) : item));
}

export function topics(listen: (topic: Topic) => void): void {
  (
    [
      "started", // first
      "stopped",
    ] as Topic[]
  ).forEach((topic) => listen(topic));
}
