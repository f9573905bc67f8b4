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

export function queue(ticketMap: Map<string, string[]>, guestsByRoom: Map<string, string[]>, key: string): number {
  const ticket = ticketMap.get(key);
  if (ticket !== undefined) return ticket.length;
  return guestsByRoom.size;
}
