interface Landing { runway: string }
interface Takeoff { climbRate: number }

function logbook(event: string, detail: object): string {
  return `${event} ${JSON.stringify(detail)}`;
}

const landed = (landing: Landing) => logbook("down", landing);
const left = (takeoff: Takeoff) => logbook("up", takeoff);

export const result = [landed({ runway: "09" }), left({ climbRate: 5 }), logbook("idle", { minutes: 3 })];
