interface Member {
  login: string;
}
interface Guest {
  nickname: string;
}

const greet = (name: string): string => String(name as unknown as Member);

function nameOf(user: Member | Guest): string {
  return user.hasOwnProperty("login") ? (user as Member).login : (user as Guest).nickname;
}

export const result = [greet("hello"), nameOf({ login: "ada" }), nameOf({ nickname: "bo" })];
