class Cell {
  value = 0;
  declare dirty?: boolean;
  declare static lastReset?: string;

  touch(): void {
    this.dirty = true;
  }
}

class Formula extends Cell {}

function reset(formula: Formula): void {
  delete formula.dirty;
  Cell.lastReset = "formula";
}

const formula = new Formula();
const keys = Object.keys(formula);
formula.touch();
reset(formula);
export const result = [keys, formula.dirty, Cell.lastReset];
