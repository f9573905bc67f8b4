type Task = (() => number) & { cancel: () => void };

function cancellable(run: () => number): Task {
  const task = run as Task; // left: to-subtype
  task.cancel = () => {};
  return task;
}

export const result: number = (cancellable(() => 1).cancel as any).name; // left: silences-mismatch
