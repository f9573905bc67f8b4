const unloading = new Map<string, Promise<void>>();

export async function unloadPage(name: string): Promise<void> {
  if (!name) return;
  if (unloading.has(name)) return unloading.get(name);
  await Promise.resolve();
}

export function haltJob(job: { halt(): void } | undefined): void {
  return job?.halt();
}
