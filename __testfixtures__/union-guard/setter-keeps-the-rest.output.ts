declare class Component<S> {
  state: S;
  setState<K extends keyof S>(patch: Pick<S, K> | S): void;
}
declare function useState<S>(initial: S): [S, (next: S) => void];
declare function useForm<S>(): { values: S; setValue: Setter<S> };
type Setter<S> = <K extends keyof S>(name: K, value: S[K]) => void;

type Fetching = { phase: "fetching" };
type Fetched = { phase: "fetched"; rows: string[] };

function hasRows(value: unknown): value is { rows: unknown } {
  return typeof value === "object" && value !== null && "rows" in value;
}

export class Table extends Component<Fetching | Fetched> {
  refresh(): void {
    this.setState({ phase: "fetching" });
  }
  isFilled(): boolean {
    return hasRows(this.state) && this.state.rows !== undefined;
  }
}

type ByPost = { delivery: "post"; street: string };
type Collected = { delivery: "collected" };

export function hasStreet(): boolean {
  const { values, setValue } = useForm<ByPost | Collected>();
  setValue("delivery", "collected");
  return "street" in values && values.street === "Main";
}

type Zoomed = { view: "zoomed"; factor: number };
type Fitted = { view: "fitted" };

function isZoomed(value: Zoomed | Fitted): value is Zoomed {
  return value.view === "zoomed";
}

export function isClose(first: Zoomed | Fitted): boolean {
  const [zoom, setZoom] = useState(first);
  setZoom({ view: "fitted" });
  return isZoomed(zoom) && zoom.factor > 2;
}
