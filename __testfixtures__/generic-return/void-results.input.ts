const unloading = new Map<string, Promise<void>>();

export async function unloadPage(name: string): Promise<any> {
  if (!name) return;
  if (unloading.has(name)) return unloading.get(name);
  await Promise.resolve();
}

export function haltJob(job: { halt(): void } | undefined): any {
  return job?.halt();
}
