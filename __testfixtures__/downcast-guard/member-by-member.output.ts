interface Route {
  origin: string;
  stops: number;
}

function isRoute(given: unknown): given is Route {
  return (
    !!given &&
    typeof given === "object" &&
    "origin" in given &&
    typeof given.origin === "string" &&
    "stops" in given &&
    typeof given.stops === "number"
  );
}

function isLong(given: unknown): boolean {
  if (typeof given !== "object" || given === null) return false;
  return (
    "stops" in given &&
    typeof given.stops === "number" &&
    given.stops > 5 &&
    "origin" in given &&
    given.origin === "Rome"
  );
}

function hasOrigin(value: unknown): value is { origin: unknown } {
  return typeof value === "object" && value !== null && "origin" in value;
}

// `in` would throw on a string.
function isNamed(given: object): boolean {
  return (
    hasOrigin(given) &&
    typeof given.origin === "string" &&
    "stops" in given &&
    typeof given.stops === "number"
  );
}

const inputs = [{ origin: "Rome", stops: 6 }, { origin: "Pisa" }, { stops: undefined }, "Rome", null, [], () => 0];
export const result = [inputs.map(isRoute), inputs.map(isLong), isNamed(JSON.parse('"Rome"'))];
