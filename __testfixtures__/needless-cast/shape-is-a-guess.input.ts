interface Account { handle: string }

// An annotation would compile, and check nothing.
export function shout(data: object): string | undefined {
  const account = data as Partial<Account>; // left: reads-worse
  return account.handle?.toUpperCase();
}

export const result = [shout({ handle: "wren" }), shout({})];
