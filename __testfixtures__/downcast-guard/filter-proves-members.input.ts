interface Parcel { sender: string; grams: number }
const drafts: Partial<Parcel>[] = [{ sender: "mill", grams: 0 }, { sender: "farm" }, {}];

const ready = drafts.filter((draft) => draft.sender !== undefined && draft.grams !== undefined) as Parcel[];
// It is false for a parcel of no weight, which a filter may be.
const heavy = drafts.find((draft) => draft.sender && draft.grams) as Parcel | undefined;
const addressed = drafts.filter((draft) => draft.sender !== undefined) as Parcel[]; // left: to-type-arguments

export const result = [ready.map(({ grams }) => grams + 1), heavy?.sender.length, addressed.map(({ grams }) => grams + 1)];
