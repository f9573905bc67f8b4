interface Account { handle: string }

// An annotation would compile, and check nothing.
export function shout(data: object): string | undefined {
  const account = data as Partial<Account>; // left: reads-worse
  return account.handle?.toUpperCase();
}

// Nor would one that adds a member to a known type.
export function planOf(account: Account): string[] {
  const { handle, plan = "free" } = account as Account & { plan?: string }; // left: widens-type
  return [handle, plan];
}

export const result = [shout({ handle: "wren" }), shout({})];
