interface Cat { lives: number }

type First = Cat;
type Second = Cat;

function between(one: Cat, two: Cat): number {
  if (one === two) return 0;

  const first = one as First;
  const second = two as Second;

  return first.lives - second.lives;
}

function atTheTop(one: Cat, two: Cat): number {  
  const first = one as Cat;
  const second = two as Cat;

  return first.lives + second.lives;
}

function underCode(one: Cat): number {
  const bonus = 1;
  const first = one as Cat;

  return first.lives + bonus;
}

export const result = [between({ lives: 9 }, { lives: 7 }), atTheTop({ lives: 1 }, { lives: 2 }), underCode({ lives: 3 })];
