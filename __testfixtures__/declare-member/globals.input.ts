// options: {"lib": ["es2022", "dom"]}
interface Theme {
  accent: string;
}

export function boot(theme: Theme): void {
  (globalThis as any).bootCount = ((globalThis as any).bootCount ?? 0) + 1;
  (globalThis as any).activeTheme = theme;
}

export function expose(): void {
  (window as any).showHelp = (topic: string) => topic.length;
  (self as unknown as { helpShown: boolean }).helpShown = false;
}

export const accent = (): string | undefined => (globalThis as any).activeTheme?.accent;
