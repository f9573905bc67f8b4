// options: {"jsx":"preserve"}
type Linked = { source: "link"; href: string };
type Inline = { source: "inline" };
declare function Frame(props: { children?: unknown }): string;

function isLinked(value: Linked | Inline): value is Linked {
  return value.source === "link";
}

export const Bare = (note: Linked | Inline) => <>{isLinked(note) && note.href && <Frame />}</>;

export const Framed = (note: Linked | Inline) => <Frame>{isLinked(note) ? note.href && <Frame /> : undefined}</Frame>;

export const Listed = (note: Linked | Inline | null) => <p>{note && isLinked(note) && note.href && <Frame />}</p>;

export const Titled = (note: Linked | Inline) => <title>{isLinked(note) ? note.href && "Link" : undefined}</title>;

declare global {
  namespace JSX {
    interface IntrinsicElements {
      p: object;
      title: object;
    }
  }
}
