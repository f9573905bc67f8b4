interface Stay {
  arrival: Date;
  departure: Date;
}

function isComplete(draft: Partial<Stay>): boolean {
  return draft.arrival !== undefined && draft.departure !== undefined;
}

const isFull = (draft: Partial<Stay>) => !!(draft.arrival && draft.departure);

function isFilled(draft: Partial<Stay>): boolean {
  if (!draft.arrival) return false;
  if (!draft.departure) return false;
  return true;
}

// False for some stays.
function isInOrder(draft: Partial<Stay>): boolean {
  return !!draft.arrival && !!draft.departure && draft.arrival < draft.departure;
}

// True for some drafts that are no stays.
function hasBegun(draft: Partial<Stay>): boolean {
  if (draft.arrival) return true;
  return draft.departure !== undefined;
}

function book(draft: Partial<Stay>): (Stay | null)[] {
  return [
    isComplete(draft) ? (draft as Stay) : null,
    isFull(draft) ? (draft as Stay) : null,
    isFilled(draft) ? (draft as Stay) : null,
  ];
}

const inOrder = (draft: Partial<Stay>): Stay | null => (isInOrder(draft) ? (draft as Stay) : null); // left: to-subtype
const begun = (draft: Partial<Stay>): Stay | null => (hasBegun(draft) ? (draft as Stay) : null); // left: to-subtype

export const result = [{ arrival: new Date(0), departure: new Date(1) }, { arrival: new Date(0) }].map(
  (draft) => [book(draft), inOrder(draft), begun(draft)],
);
