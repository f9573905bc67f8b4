interface Choice {
  label: string;
}
interface Group {
  choices: Choice[];
}

function hasChoices(value: Choice | Group): value is Group {
  return typeof value === "object" && value !== null && "choices" in value;
}

const isGroup = (entry: Choice | Group) => hasChoices(entry) && entry.choices !== undefined;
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

function isTimed(value: Plain | Timed): value is Timed {
  return typeof value === "object" && value !== null && "delay" in value;
}

const isInstant = (step: Plain | Timed) => isTimed(step) && step.delay === 0;
const stepsFor = (isSlow: boolean) => [{ name: "a" }, isSlow && { delay: 1 }] as (Plain | Timed)[]; // left: to-type-arguments

interface Piece {
  colour: string;
}
interface Wall {
  isSolid: true;
}
const board: (Piece | Wall)[] = new Array(2).fill(0);

function isPiece(value: Piece | Wall): value is Piece {
  return typeof value === "object" && value !== null && "colour" in value;
}

const isRed = (cell: Piece | Wall) => isPiece(cell) && cell.colour === "red";

export const result = [render({ entries: ["red"] }), stepsFor(false).map(isInstant), board.map(isRed)];
