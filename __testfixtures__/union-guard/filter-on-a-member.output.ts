interface User { email?: string; nickname?: string }

const emails = (users: User[]) => users.filter((user): user is User & { email: string } => Boolean(user.email)).map((user) => user.email);

const nicknames = (users: User[]) =>
  users.filter((user) => user.email !== undefined).map((user) => user.nickname as string); // left: changes-export

export const result = [emails([{ email: "a" }, { email: "" }, {}]), nicknames([{ email: "a" }])];
