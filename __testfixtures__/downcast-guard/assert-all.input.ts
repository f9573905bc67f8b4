// flags: --assert all
// options: {"lib":["es2023","dom"]}
enum Theme { Light = "light", Dark = "dark" }
const apply = (theme: Theme): string => theme;

export function focus(event: Event): void {
  (event.target as HTMLInputElement).select();
}
function choose(name: string): string {
  return apply(name as Theme);
}
function attempt(action: () => void): string {
  try {
    action();
    return "done";
  } catch (error) {
    return (error as Error).message;
  }
}

export const result = [choose("dark"), attempt(() => JSON.parse("{").x).length > 0];
export const wrong = () => choose("blue");
