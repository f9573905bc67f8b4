interface Coded extends Error {
  code?: string;
}

function isMissing(error: Error | null): boolean {
  return (error as Coded)?.code === "ENOENT";
}
function isBusy(error: Error | null): boolean {
  return (error as Coded).code === "EBUSY"; // left: tested-later
}

const missing = Object.assign(new Error("gone"), { code: "ENOENT" });
export const result = [isMissing(missing), isMissing(new Error()), isMissing(null), isBusy(missing)];
