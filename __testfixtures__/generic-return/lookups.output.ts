export class Loans {
  #dates: Record<string, Date> = {};
  private shelf: string[] = [];
  lend(title: string, date: Date): void {
    this.#dates[title] = date;
    this.shelf.push(title);
  }
  due(title: string): Date | undefined {
    return this.#dates[title];
  }
  peek(title: string): Date | undefined {
    const date = this.#dates[title];
    return date;
  }
  at(place: number): string | undefined {
    return this.shelf[place];
  }
  demand(title: string): Date {
    const date = this.#dates[title];
    if (!date) throw new RangeError(title);
    return date;
  }
  listed(title: string): Date {
    if (!(title in this.#dates)) throw new RangeError(title);
    return this.#dates[title];
  }
  renew(title: string): Date {
    if (!this.#dates[title]) this.#dates[title] = new Date(0);
    return this.#dates[title];
  }
}

const fines: Record<string, number> = { late: 2 };
function fineFor(offence: string): number {
  return fines[offence];
}
const days: Record<string, Date> = {};
export function dayOrNull(name: string): Date | null {
  return days[name] ?? null;
}
export function yearOf(name: string): number | undefined {
  let day = days[name];
  return day?.getFullYear();
}
export function fineOr(offence: string): number {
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
