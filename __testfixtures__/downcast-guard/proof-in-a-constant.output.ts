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

interface Petition { signedBy: string; signedOn: number }
export function filed(draft: Partial<Petition>, isAnonymous: boolean): Petition | null {
  const isReady = draft.signedBy !== undefined && draft.signedOn !== undefined;
  if (isAnonymous) delete draft.signedBy;
  return isReady ? (draft as Petition) : null; // left: to-subtype
}

const idle = () => {};
export const result = [{ opening: idle }, { opening: idle, closing: idle }].map((hooks) => [
  complete(hooks) !== null,
  completeIn({ hooks }) !== null,
]);
