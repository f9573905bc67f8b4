interface Entry { entryKind: "union" | "interface" | "object" }
declare function entryAt(name: string): Entry;

function warnAbout(kind: "union" | "interface"): string {
  return kind === "union" ? "members" : "implementers";
}

export function advise(name: string): string {
  if (entryAt(name).entryKind !== "object") {
    return warnAbout(entryAt(name).entryKind as "union" | "interface"); // left: passed-on
  }
  return "";
}
