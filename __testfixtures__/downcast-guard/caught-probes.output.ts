type Task = () => void;

function hasCode(value: unknown): value is { code: unknown } {
  return typeof value === "object" && value !== null && "code" in value;
}

function ignoreMissing(task: Task): string {
  try {
    task();
  } catch (error) {
    if (!hasCode(error) || error.code !== "ENOENT") return "failed";
  }
  return "done";
}
function advice(task: Task): string {
  try {
    task();
  } catch (error) {
    switch (hasCode(error) ? error.code : undefined) {
      case "EBUSY":
        return "wait";
    }
  }
  return "none";
}
function isDenied(task: Task): boolean {
  try {
    task();
    return false;
  } catch (error) {
    const code = hasCode(error) ? error.code : undefined;
    return code === "EACCES" || code === "EPERM";
  }
}
function isBusy(task: Task): boolean {
  try {
    task();
    return false;
  } catch (error) {
    const code = hasCode(error) ? error.code : undefined;
    return code === "EBUSY";
  }
}
function isGone(task: Task): boolean {
  try {
    task();
  } catch (error) {
    if (hasCode(error) && (error.code === "ENOENT" || error.code === "ENOTDIR")) return true;
  }
  return false;
}

function hasStatus(value: unknown): value is { status: unknown } {
  return typeof value === "object" && value !== null && "status" in value;
}

export const orZero = (count: Promise<number>) =>
  count.catch((error) => (hasStatus(error) && error.status === 404 ? 0 : -1));

const tasks = [{ code: "ENOENT" }, { code: "EBUSY" }, { code: "EPERM" }, "text"].map((thrown) => () => {
  throw thrown;
});
export const result = tasks.map((task) => [ignoreMissing(task), advice(task), isDenied(task), isBusy(task), isGone(task)]);
