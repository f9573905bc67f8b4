interface User { email?: string; nickname?: string }

const emails = (users: User[]) => users.filter((user) => user.email).map((user) => user.email as string);

const nicknames = (users: User[]) =>
  users.filter((user) => user.email !== undefined).map((user) => user.nickname as string); // left: changes-export

export const result = [emails([{ email: "a" }, { email: "" }, {}]), nicknames([{ email: "a" }])];
