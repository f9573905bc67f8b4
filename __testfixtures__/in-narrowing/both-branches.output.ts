interface Guest { nickname: string }
interface Member { login: string }

function greet(user: Guest | Member): string {
  if ("login" in user) {
    return user.login;
  }
  return user.nickname;
}

export const result = [greet({ login: "ada" }), greet({ nickname: "anon" })];
