export class Loans {
  #dates: Record<string, any> = {};
  private shelf: any[] = [];
  lend(title: string, date: Date): void {
    this.#dates[title] = date;
    this.shelf.push(title);
  }
  due(title: string): any {
    return this.#dates[title];
  }
  peek(title: string) {
    const date = this.#dates[title];
    return date;
  }
  at(place: number): any {
    return this.shelf[place];
  }
  demand(title: string): any {
    const date = this.#dates[title];
    if (!date) throw new RangeError(title);
    return date;
  }
  listed(title: string): any {
    if (!(title in this.#dates)) throw new RangeError(title);
    return this.#dates[title];
  }
  renew(title: string): any {
    if (!this.#dates[title]) this.#dates[title] = new Date(0);
    return this.#dates[title];
  }
}

const fines: Record<string, number> = { late: 2 };
function fineFor(offence: string): any {
  return fines[offence];
}
const days: Record<string, Date> = {};
export function dayOrNull(name: string): any {
  return days[name] ?? null;
}
export function yearOf(name: string): any {
  let day = days[name];
  return day?.getFullYear();
}
export function fineOr(offence: string): any {
  return fines[offence] ?? 0;
}
// One caller needs a number, and another knows that there may be none.
function feeFor(offence: string): any { // left: callers-rely-on-any
  return fines[offence];
}

export const result = [
  new Loans().due("Emma") === undefined,
  fineFor("late").toFixed(),
  feeFor("late").toFixed(),
  feeFor("lost") === undefined,
];
