declare class Component<S> {
  state: S;
  setState<K extends keyof S>(patch: Pick<S, K> | S): void;
}
declare function useState<S>(initial: S): [S, (next: S) => void];
declare function useForm<S>(): { values: S; setValue: Setter<S> };
type Setter<S> = <K extends keyof S>(name: K, value: S[K]) => void;

type Fetching = { phase: "fetching" };
type Fetched = { phase: "fetched"; rows: string[] };

export class Table extends Component<Fetching | Fetched> {
  refresh(): void {
    this.setState({ phase: "fetching" });
  }
  isFilled(): boolean {
    return (this.state as Fetched).rows !== undefined;
  }
}

type ByPost = { delivery: "post"; street: string };
type Collected = { delivery: "collected" };

export function hasStreet(): boolean {
  const { values, setValue } = useForm<ByPost | Collected>();
  setValue("delivery", "collected");
  return (values as ByPost).street === "Main";
}

type Zoomed = { view: "zoomed"; factor: number };
type Fitted = { view: "fitted" };

export function isClose(first: Zoomed | Fitted): boolean {
  const [zoom, setZoom] = useState(first);
  setZoom({ view: "fitted" });
  return (zoom as Zoomed).factor > 2;
}
