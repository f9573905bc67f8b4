// options: {"jsx":"preserve"}
type Part = (props: { title?: string }) => string;

export function Card({ header }: { header: Part }): unknown {
  const Header = header;
  return <Header title="Hi" />;
}

export function Panel({ Body }: { Body: Part }): unknown {
  return <Body title="Hi"></Body>;
}

export function Clock({ source }: { source: () => number }): number {
  const useTime = source;
  return useTime();
}

declare global {
  namespace JSX {
    interface IntrinsicElements {
      [tag: string]: unknown;
    }
  }
}
