class Cell {
  value = 0;

  touch(): void {
    (this as any).dirty = true;
  }
}

class Formula extends Cell {}

function reset(formula: Formula): void {
  delete (formula as any).dirty;
  (Cell as any).lastReset = "formula";
}

const formula = new Formula();
const keys = Object.keys(formula);
formula.touch();
reset(formula);
export const result = [keys, (formula as any).dirty, (Cell as any).lastReset];
