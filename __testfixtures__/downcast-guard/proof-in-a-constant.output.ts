interface Lifecycle { opening(): void; closing(): void }

function hasOpeningAndClosing(value: Partial<Lifecycle>): value is Lifecycle {
  return Boolean(value.opening && value.closing);
}

function complete(draft: Partial<Lifecycle>): Lifecycle | null {
  const isWhole = hasOpeningAndClosing(draft);
  return isWhole ? draft : null;
}

function isLifecycle(value: Partial<Lifecycle> | undefined): value is Lifecycle {
  return Boolean(value && value.opening && value.closing);
}

// Only one of the two tests can bear the type's name.
function completeIn(options: { hooks?: Partial<Lifecycle> }): Lifecycle | null {
  if (isLifecycle(options.hooks)) return options.hooks;
  return null;
}

const idle = () => {};
export const result = [{ opening: idle }, { opening: idle, closing: idle }].map((hooks) => [
  complete(hooks) !== null,
  completeIn({ hooks }) !== null,
]);
