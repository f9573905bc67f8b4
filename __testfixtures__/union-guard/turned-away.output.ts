interface Tcp { host?: string; port: number }
interface Pipe { path: string }

function hostOf(target: Tcp | Pipe): string {
  if (!("host" in target) || typeof target.host !== "string") return "local";
  return "remote";
}

export const result = [hostOf({ path: "/a" }), hostOf({ port: 1 }), hostOf({ host: "a", port: 1 })];
