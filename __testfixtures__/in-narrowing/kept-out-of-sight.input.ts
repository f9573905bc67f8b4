type Entry = { headline: string } | { image: string };

export function title(entry: Entry): string {
  const isStory: boolean = entry.hasOwnProperty("headline"); // left: nothing-to-narrow
  return isStory ? (entry as { headline: string }).headline : ""; // left: passed-on
}
