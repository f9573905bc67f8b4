declare global {
  var bootCount: number | undefined;
  var activeTheme: Theme | undefined;
  interface Window {
    showHelp?: (topic: string) => number;
    helpShown?: boolean;
  }
}

// options: {"lib": ["es2022", "dom"]}
interface Theme {
  accent: string;
}

export function boot(theme: Theme): void {
  globalThis.bootCount = (globalThis.bootCount ?? 0) + 1;
  globalThis.activeTheme = theme;
}

export function expose(): void {
  window.showHelp = (topic: string) => topic.length;
  self.helpShown = false;
}

export const accent = (): string | undefined => globalThis.activeTheme?.accent;
