function hasDetail(value: unknown): value is { detail: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "detail" in value
  );
}

function reasonOf(failure: unknown): string {
  const detail = hasDetail(failure) ? failure.detail : undefined;
  return typeof detail === "string" ? detail : "none";
}

function statusOf(failure: unknown): number {
  const status = (failure as { status?: number } | null)?.status; // left: reads-worse
  return status ? status : 500;
}

const failures = [{ detail: "full", status: 507 }, { detail: 3 }, "text", null];
export const result = [failures.map(reasonOf), failures.map(statusOf)];
