interface Socket {
  close(): void;
}
export class Line {
  private socket: Socket = null as any;
  private spare: Socket = null as any; // left: silences-mismatch
  open(first: Socket, second: Socket): void {
    this.socket = first;
    this.spare = second;
  }
  hangUp(): void {
    this.socket?.close();
    this.socket = null as any;
    this.spare.close();
  }
}

export class Call {
  private backup!: Socket;
  constructor(private socket: Socket) {}
  end(): void {
    this.socket?.close();
    this.backup?.close();
    this.socket = null as any; // left: silences-mismatch
    this.backup = undefined as any; // left: silences-mismatch
  }
}

function lastWord(words: string[]): string {
  let hit: string = undefined as any;
  for (const word of words) if (word) hit = word;
  return hit ?? "none";
}
function lastSeen(words: string[]): string {
  let hit: string = undefined as any; // left: silences-mismatch
  words.forEach((word) => {
    hit = word;
  });
  return hit ?? "none";
}

const greet = (name: string): string => (name ? `Dear ${name}` : "Hello");
const show = (name: string): string => `name=${name}`;

export const result = [
  lastWord([]),
  lastSeen(["a"]),
  greet(undefined as unknown as string),
  show(undefined as unknown as string), // left: passed-on
];
