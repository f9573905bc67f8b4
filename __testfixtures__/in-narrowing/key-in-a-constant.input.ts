const TARGET = "movedTo";
const LOOSE: string = "movedTo";

interface Moved { movedTo: string }
interface Served { markup: string }

function sizeOf(reply: Moved | Served): number {
  return reply.hasOwnProperty(TARGET) ? (reply as Moved).movedTo.length : (reply as Served).markup.length;
}

const isMoved = (reply: Moved | Served): boolean => reply.hasOwnProperty(LOOSE);

export const result = [sizeOf({ movedTo: "/" }), sizeOf({ markup: "<p>" }), isMoved({ markup: "" })];
