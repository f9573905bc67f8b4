export class Diary {
  #dates: Record<string, any> = {};
  note(key: string, date: Date): void {
    this.#dates[key] = date;
  }
  loosely(key: string): any {
    let date = this.#dates[key];
    if (!date) date = this.#dates[key.toLowerCase()];
    return date;
  }
}

export class Planner {
  #dates: Record<string, any> = {};
  note(key: string, date: Date): void {
    this.#dates[key] = date;
  }
  each(keys: string[]): any[] { // left: returns-any-value
    return keys.map((key) => this.#dates[key]);
  }
  later(key: string): Promise<any> { // left: returns-any-value
    return Promise.resolve(this.#dates[key]);
  }
}

const visits: any[] = [];
visits.push(new Date(0));
export function firstAfter(time: number): any {
  return visits.filter((visit) => visit.getTime() > time)[0];
}

// Each has a caller that needs a number, and one that may be ready for none.
const fines: Record<string, number> = { late: 2 };
function listed(offence: string): any { // left: callers-rely-on-any
  return fines[offence];
}
function passed(offence: string): any { // left: callers-rely-on-any
  return fines[offence];
}
function assigned(offence: string): any { // left: callers-rely-on-any
  return fines[offence];
}
const show = (fine?: number) => fine ?? "none";
let fine;
fine = assigned("lost");

export const result = [
  [listed("late").toFixed(), passed("late").toFixed(), assigned("late").toFixed()],
  ["lost"].map((offence) => listed(offence)).filter(Boolean),
  show(passed("lost")),
  !fine,
  new Diary().loosely("Noon"),
];
