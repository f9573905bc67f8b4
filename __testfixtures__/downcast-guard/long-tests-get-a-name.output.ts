interface Upload { local: { id: string } }

function hasLocal(value: unknown): value is { local: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "local" in value
  );
}

function hasId(value: unknown): value is { id: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "id" in value
  );
}

const isUpload = (value: unknown): value is Upload =>
  hasLocal(value) && hasId(value.local) && !!value.local.id;

function explain(action: () => void): string {
  try {
    action();
    return "fine";
  } catch (error) {
    return hasId(error) && error.id === "gone" ? "gone" : "failed";
  }
}

export const result = [
  [null, "a", {}, { local: { id: "1" } }].map(isUpload),
  explain(() => {
    throw { id: "gone" };
  }),
];
