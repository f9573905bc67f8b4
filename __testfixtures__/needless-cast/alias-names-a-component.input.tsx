// options: {"jsx":"preserve"}
type Part = (props: { title?: string }) => string;

export function Card({ header }: { header: Part }): unknown {
  const Header = header as Part;
  return <Header title="Hi" />;
}

export function Panel({ Body }: { Body: Part }): unknown {
  const Shown = Body as Part;
  return <Shown title="Hi"></Shown>;
}

export function Clock({ source }: { source: () => number }): number {
  const useTime = source as () => number;
  return useTime();
}

declare global {
  namespace JSX {
    interface IntrinsicElements {
      [tag: string]: unknown;
    }
  }
}
