function describe(users: Map<number, { name: string }>, id: number): string {
  const user = users.get(id);
  if (id === 0) return "nobody";
  if (!user) throw new TypeError("Expected user to be defined");
  return user.name;
}

export const result = [describe(new Map(), 0), describe(new Map([[1, { name: "ada" }]]), 1)];
export const wrong = () => describe(new Map(), 2);
