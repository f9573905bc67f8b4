interface Landing { runway: string }
interface Takeoff { climbRate: number }

function logbook(event: string, detail: Record<string, unknown>): string {
  return `${event} ${JSON.stringify(detail)}`;
}

const landed = (landing: Landing) => logbook("down", landing as unknown as Record<string, unknown>);
const left = (takeoff: Takeoff) => logbook("up", takeoff as unknown as Record<string, unknown>);

export const result = [landed({ runway: "09" }), left({ climbRate: 5 }), logbook("idle", { minutes: 3 })];
