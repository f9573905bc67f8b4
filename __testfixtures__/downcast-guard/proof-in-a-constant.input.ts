interface Lifecycle { opening(): void; closing(): void }

function complete(draft: Partial<Lifecycle>): Lifecycle | null {
  const isWhole = draft.opening && draft.closing;
  return isWhole ? (draft as Lifecycle) : null;
}

// Only one of the two tests can bear the type's name.
function completeIn(options: { hooks?: Partial<Lifecycle> }): Lifecycle | null {
  if (options.hooks && options.hooks.opening && options.hooks.closing) return options.hooks as Lifecycle;
  return null;
}

const idle = () => {};
export const result = [{ opening: idle }, { opening: idle, closing: idle }].map((hooks) => [
  complete(hooks) !== null,
  completeIn({ hooks }) !== null,
]);
