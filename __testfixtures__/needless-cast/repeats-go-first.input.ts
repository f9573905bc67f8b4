const servings = { soup: 2, bread: 5 };
const dishes = Object.keys(servings) as (keyof typeof servings)[]; // left: to-type-arguments
const doubled = dishes.map((dish) => servings[dish as keyof typeof servings] * 2);
const halved = dishes.map((dish) => servings[dish as keyof typeof servings] / 2);

const shade = String("dark") as "dark" | "light";
const shown = (): string => `${shade as "dark" | "light"} mode`;

interface Outlook {
  highCelsius: number;
}

function highOf(text: string): number {
  const outlook = JSON.parse(text) as Outlook; // left: outside-data
  return (outlook as Outlook).highCelsius;
}

declare function lookUp(name: string): object;

export class Thermometer {
  private readonly outlook = lookUp("today") as Outlook; // left: to-subtype
  high(): number {
    return (this.outlook as Outlook).highCelsius;
  }
  isHot(): boolean {
    return (this.outlook as Outlook).highCelsius > 30;
  }
}

export const result = [doubled, halved, shown(), highOf('{"highCelsius":21}')];
