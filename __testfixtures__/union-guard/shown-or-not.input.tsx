// options: {"jsx":"preserve"}
type Linked = { source: "link"; href: string };
type Inline = { source: "inline" };
declare function Frame(props: { children?: unknown }): string;

export const Bare = (note: Linked | Inline) => <>{(note as Linked).href && <Frame />}</>;

export const Framed = (note: Linked | Inline) => <Frame>{(note as Linked).href && <Frame />}</Frame>;

export const Listed = (note: Linked | Inline | null) => <p>{(note as Linked)?.href && <Frame />}</p>;

export const Titled = (note: Linked | Inline) => <title>{(note as Linked).href && "Link"}</title>;

declare global {
  namespace JSX {
    interface IntrinsicElements {
      p: object;
      title: object;
    }
  }
}
