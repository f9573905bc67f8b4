function readManifest(text: string): object {
  return JSON.parse(text);
}

function hasStrictness(value: unknown): value is { strictness: unknown } {
  return typeof value === "object" && value !== null && "strictness" in value;
}

function isStrict(text: string): boolean {
  const manifest = readManifest(text);
  return hasStrictness(manifest) && manifest.strictness === "high";
}

function hasLooseness(value: unknown): value is { looseness: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "looseness" in value
  );
}

// The test was on an earlier value.
function isLoose(first: object, text: string): boolean {
  let manifest: unknown = first;
  if (typeof manifest !== "object" || manifest === null) return false;
  manifest = JSON.parse(text);
  return hasLooseness(manifest) && manifest.looseness === "high";
}

export const result = [isStrict('{"strictness":"high"}'), isStrict("7"), isLoose({}, "7")];
