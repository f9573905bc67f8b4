interface User { email?: string; nickname?: string }

const emails = (users: User[]) => users.filter((user): user is User & { email: string } => Boolean(user.email)).map((user) => user.email);

const nicknames = (users: User[]) =>
  users.filter((user) => user.email !== undefined).map((user) => user.nickname as string); // left: changes-export

interface Member { role?: "admin" | "user" }
export const roles = (members: Member[]) =>
  members.filter((member) => member.role).map((member) => member.role as string); // left: passed-on

export const letters = (users: User[]) =>
  users.filter((user) => user.email).map((user) => ({ ...user, to: user.email as string })); // left: passed-on

export const result = [emails([{ email: "a" }, { email: "" }, {}]), nicknames([{ email: "a" }])];
