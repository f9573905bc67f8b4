function reasonOf(failure: unknown): string {
  const detail = (failure as { detail?: unknown } | null)?.detail;
  return typeof detail === "string" ? detail : "none";
}

function statusOf(failure: unknown): number {
  const status = (failure as { status?: number } | null)?.status; // left: reads-worse
  return status ? status : 500;
}

const failures = [{ detail: "full", status: 507 }, { detail: 3 }, "text", null];
export const result = [failures.map(reasonOf), failures.map(statusOf)];
