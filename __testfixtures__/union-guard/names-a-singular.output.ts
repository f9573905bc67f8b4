export function shelve(shelves: Map<string, string[]>, genre: string, title: string): void {
  const shelf = shelves.get(genre);
  if (shelf !== undefined) {
    shelf.push(title);
  }
}

export function sizeOf(pageCaches: Map<string, string[]>, site: string): number {
  const pageCache = pageCaches.get(site);
  if (pageCache !== undefined) {
    return pageCache.length;
  }
  return 0;
}
