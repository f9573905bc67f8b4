const servings = { soup: 2, bread: 5 };
const dishes = Object.keys(servings) as (keyof typeof servings)[]; // left: to-type-arguments
const doubled = dishes.map((dish) => servings[dish] * 2);
const halved = dishes.map((dish) => servings[dish] / 2);

const shade = String("dark");
const shown = (): string => `${shade} mode`;

interface Outlook {
  highCelsius: number;
}

function highOf(text: string): number {
  const outlook = JSON.parse(text) as Outlook; // left: outside-data
  return outlook.highCelsius;
}

declare function lookUp(name: string): object;

export class Thermometer {
  private readonly outlook = lookUp("today") as Outlook; // left: to-subtype
  high(): number {
    return this.outlook.highCelsius;
  }
  isHot(): boolean {
    return this.outlook.highCelsius > 30;
  }
}

export const result = [doubled, halved, shown(), highOf('{"highCelsius":21}')];
