export function shelve(shelves: Map<string, string[]>, genre: string, title: string): void {
  if (shelves.has(genre)) {
    (shelves.get(genre) as string[]).push(title);
  }
}

export function sizeOf(pageCaches: Map<string, string[]>, site: string): number {
  if (pageCaches.has(site)) {
    return (pageCaches.get(site) as string[]).length;
  }
  return 0;
}

export function queue(ticketMap: Map<string, string[]>, guestsByRoom: Map<string, string[]>, key: string): number {
  if (ticketMap.has(key)) return (ticketMap.get(key) as string[]).length;
  return guestsByRoom.size;
}
