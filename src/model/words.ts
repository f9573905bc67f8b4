export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : nouns}`;
}

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[], limit = 8): string {
  return `${names.slice(0, limit).join(", ")}${names.length > limit ? ` and ${names.length - limit} more` : ""}`;
}

/** Source text and file names must not be able to steer a terminal, or to hide what they say. */
export function printable(text: string): string {
  return text.replaceAll(
    /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}

/** Like `printable`, for a name or a message that must stay on its line. */
export function oneLine(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

/** Renders the parts of a message, in which code stands between backticks. */
export function mapProse<T>(text: string, words: (text: string) => T, code: (text: string) => T): T[] {
  return oneLine(text)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 0 ? words(part) : code(part)));
}
