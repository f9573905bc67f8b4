interface Greeter { (name: string): string; greeting: string }

const greet: Greeter = function (name) {
  return `${greet.greeting} ${name}`;
};
greet.greeting = "hi";

const tick = () => "tock";
tick.calls = 0;

function parse(text: string): number {
  return Number(text);
}
parse.radix = 10;

export const result = [greet("ada"), tick(), tick.calls, parse.radix];
