interface Sieve {
  mesh: number;
}

function holdsBack(sieves: Sieve | Sieve[], size: number): boolean {
  return (sieves as Sieve[]).some(({ mesh }) => mesh < size); // left: reads-worse
}

const byHand = { some: () => true } as unknown as Sieve[]; // left: incomplete-literal

export const result = [holdsBack([{ mesh: 1 }], 2), holdsBack(byHand, 0)];
