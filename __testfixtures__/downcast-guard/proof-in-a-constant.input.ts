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
