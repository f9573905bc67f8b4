const early = "admin" as Role; // left: to-literals

enum Role {
  Admin = "admin",
  Guest = "guest",
}
const mayEdit = (role: Role) => role === Role.Admin;

export const result = [mayEdit(early), mayEdit("admin" as Role), mayEdit("owner" as Role)]; // left: passed-on
