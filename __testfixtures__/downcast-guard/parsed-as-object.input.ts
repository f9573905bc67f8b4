function readManifest(text: string): object {
  return JSON.parse(text);
}

function isStrict(text: string): boolean {
  const manifest = readManifest(text);
  return (manifest as any).strictness === "high";
}

// The test was on an earlier value.
function isLoose(first: object, text: string): boolean {
  let manifest: unknown = first;
  if (typeof manifest !== "object" || manifest === null) return false;
  manifest = JSON.parse(text);
  return (manifest as any).looseness === "high";
}

export const result = [isStrict('{"strictness":"high"}'), isStrict("7"), isLoose({}, "7")];
