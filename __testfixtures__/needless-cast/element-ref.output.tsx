// options: {"jsx":"preserve","lib":["es2023","dom"]}
declare global {
  namespace JSX {
    interface IntrinsicElements {
      input: { ref: { readonly current: HTMLInputElement | null }; onClick: () => void };
      div: { ref: { readonly current: HTMLDivElement | null }; onClick: () => void };
    }
  }
}
declare function useRef<T>(initial: T): { current: T };
declare function useRef<T>(initial: T | null): { current: T | null };

export function Search(): unknown {
  const field = useRef<HTMLInputElement>(null);
  const select = () => {
    if (field.current) field.current.select();
  };
  return <input ref={field} onClick={select} />;
}

export function Panel(): unknown {
  const box = useRef(null);
  const select = () => {
    if (box.current) (box.current as HTMLInputElement).select(); // left: missing-member
  };
  return <div ref={box} onClick={select} />;
}
