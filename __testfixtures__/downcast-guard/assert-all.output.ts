// flags: --assert all
// options: {"lib":["es2023","dom"]}
enum Theme { Light = "light", Dark = "dark" }
const apply = (theme: Theme): string => theme;

export function focus(event: Event): void {
  if (!(event.target instanceof HTMLInputElement)) {
    throw new TypeError("Expected event.target to be an HTMLInputElement");
  }
  event.target.select();
}

function isTheme(value: string): value is Theme {
  return Object.values(Theme).some((member) => member === value);
}

function choose(name: string): string {
  if (!isTheme(name)) throw new TypeError("Expected name to be a Theme");
  return apply(name);
}
function attempt(action: () => void): string {
  try {
    action();
    return "done";
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

export const result = [choose("dark"), attempt(() => JSON.parse("{").x).length > 0];
export const wrong = () => choose("blue");
