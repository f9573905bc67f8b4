interface Route {
  origin: string;
  stops: number;
}

function isRoute(given: unknown): given is Route {
  const route = given as Route;
  return !!route && typeof route === "object" && typeof route.origin === "string" && typeof route.stops === "number";
}

function isLong(given: unknown): boolean {
  if (typeof given !== "object" || given === null) return false;
  return typeof (given as any).stops === "number" && (given as any).stops > 5 && (given as any).origin === "Rome";
}

// `in` would throw on a string.
function isNamed(given: object): boolean {
  return typeof (given as any).origin === "string" && typeof (given as any).stops === "number";
}

const inputs = [{ origin: "Rome", stops: 6 }, { origin: "Pisa" }, { stops: undefined }, "Rome", null, [], () => 0];
export const result = [inputs.map(isRoute), inputs.map(isLong), isNamed(JSON.parse('"Rome"'))];
