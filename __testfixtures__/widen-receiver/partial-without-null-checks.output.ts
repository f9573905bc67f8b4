// options: {"strict":false}
interface User {
  id: string;
  roles: string[];
}

const isAdmin = (user: User) => user.roles.includes("admin");

export function check(draft: Partial<User>): boolean {
  return isAdmin(draft as User); // left: to-subtype
}
