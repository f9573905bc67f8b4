interface Greeter { (name: string): string; greeting: string }

const greet = <Greeter>function (name) {
  return `${greet.greeting} ${name}`;
};
greet.greeting = "hi";

let tick: any = () => "tock";
tick.calls = 0;

function parse(text: string): number {
  return Number(text);
}
(parse as any).radix = 10;

export const result = [greet("ada"), tick(), tick.calls, (parse as any).radix];
