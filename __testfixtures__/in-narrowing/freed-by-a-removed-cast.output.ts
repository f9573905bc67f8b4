interface Member {
  login: string;
}
interface Guest {
  nickname: string;
}

const greet = (name: string): string => String(name);

function nameOf(user: Member | Guest): string {
  return "login" in user ? user.login : user.nickname;
}

export const result = [greet("hello"), nameOf({ login: "ada" }), nameOf({ nickname: "bo" })];
