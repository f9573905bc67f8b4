declare function load(path: string): { config?: any; error?: string };

export function optionsIn(path: string): string[] {
  const { config } = load(path) as { // left: from-any
    config?: { options: string[] };
    error?: string;
  };
  return config?.options ?? [];
}
