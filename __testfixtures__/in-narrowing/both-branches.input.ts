interface Guest { nickname: string }
interface Member { login: string }

function greet(user: Guest | Member): string {
  if (user.hasOwnProperty("login")) {
    return (user as Member).login;
  }
  return (user as Guest).nickname;
}

export const result = [greet({ login: "ada" }), greet({ nickname: "anon" })];
