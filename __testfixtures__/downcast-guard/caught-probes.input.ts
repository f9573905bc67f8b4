type Task = () => void;

function ignoreMissing(task: Task): string {
  try {
    task();
  } catch (error) {
    if ((error as { code: string }).code !== "ENOENT") return "failed";
  }
  return "done";
}
function advice(task: Task): string {
  try {
    task();
  } catch (error) {
    switch ((error as { code: string }).code) {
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
    const { code } = error as { code?: string };
    return code === "EACCES" || code === "EPERM";
  }
}
function isBusy(task: Task): boolean {
  try {
    task();
    return false;
  } catch (error) {
    const code = (error as { code?: string }).code;
    return code === "EBUSY";
  }
}
function isGone(task: Task): boolean {
  try {
    task();
  } catch (error) {
    const failure = error as { code?: string };
    if (failure.code === "ENOENT" || failure.code === "ENOTDIR") return true;
  }
  return false;
}
export const orZero = (count: Promise<number>) =>
  count.catch((error) => ((error as { status: number }).status === 404 ? 0 : -1));

const tasks = [{ code: "ENOENT" }, { code: "EBUSY" }, { code: "EPERM" }, "text"].map((thrown) => () => {
  throw thrown;
});
export const result = tasks.map((task) => [ignoreMissing(task), advice(task), isDenied(task), isBusy(task), isGone(task)]);
