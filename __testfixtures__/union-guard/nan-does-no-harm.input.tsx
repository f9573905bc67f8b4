// options: {"jsx":"preserve"}
declare global {
  namespace JSX {
    interface IntrinsicElements {
      progress: { value: number; hidden: boolean };
    }
  }
}
declare function setTimeout(work: () => void, delay: number): void;

interface Running {
  stage: "running";
  share: number;
}
interface Queued {
  stage: "queued";
}

export function Progress({ task }: { task: Running | Queued }) {
  return <progress hidden={task.stage === "queued"} value={(task as Running).share * 100} />; // left: passed-on
}

export function width(task: Running | Queued, isShown: boolean): string {
  const text = `${(task as Running).share * 100}%`; // left: passed-on
  return isShown ? text : "auto";
}

export function later(work: () => void, options: { seconds?: number }): void {
  setTimeout(work, (options.seconds as number) * 1000); // left: passed-on
}

interface Person {
  years?: number;
}
export const column = {
  sorter(first: Person, second: Person): number {
    return (first.years as number) - (second.years as number); // left: passed-on, passed-on
  },
};

declare function useState(initial: number): [number, (next: number) => void];

export function label(task: Running | Queued): string {
  const [percent, setPercent] = useState(0);
  setPercent((task as Running).share * 100); // left: passed-on
  return percent ? `${percent}%` : "-";
}

declare function Bar(props: { style: object }): string;
const styleOf = (task: Running | Queued) => ({ flexGrow: (task as Running).share * 2 }); // left: passed-on
export const bar = (task: Running | Queued) => <Bar style={styleOf(task)} />;
