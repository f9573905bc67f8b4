interface Choice {
  label: string;
}
interface Group {
  choices: Choice[];
}
const isGroup = (entry: Choice | Group) => (entry as Group).choices !== undefined;
function render(field: any) {
  const entries: (Choice | Group)[] = field.entries;
  return entries.map((entry) => isGroup(entry));
}

interface Plain {
  name: string;
}
interface Timed {
  delay: number;
}
const isInstant = (step: Plain | Timed) => (step as Timed).delay === 0;
const stepsFor = (isSlow: boolean) => [{ name: "a" }, isSlow && { delay: 1 }] as (Plain | Timed)[]; // left: to-type-arguments

interface Piece {
  colour: string;
}
interface Wall {
  isSolid: true;
}
const board: (Piece | Wall)[] = new Array(2).fill(0);
const isRed = (cell: Piece | Wall) => (cell as Piece).colour === "red";

export const result = [render({ entries: ["red"] }), stepsFor(false).map(isInstant), board.map(isRed)];
