interface Cat { lives: number }

function between(one: Cat, two: Cat): number {
  if (one === two) return 0;

  return one.lives - two.lives;
}

function atTheTop(one: Cat, two: Cat): number {  
  return one.lives + two.lives;
}

function underCode(one: Cat): number {
  const bonus = 1;

  return one.lives + bonus;
}

export const result = [between({ lives: 9 }, { lives: 7 }), atTheTop({ lives: 1 }, { lives: 2 }), underCode({ lives: 3 })];
