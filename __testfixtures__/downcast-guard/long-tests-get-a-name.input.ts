interface Upload { local: { id: string } }

const isUpload = (value: unknown): value is Upload => !!(value as Upload)?.local?.id;

function explain(action: () => void): string {
  try {
    action();
    return "fine";
  } catch (error) {
    return (error as { id?: string })?.id === "gone" ? "gone" : "failed";
  }
}

export const result = [
  [null, "a", {}, { local: { id: "1" } }].map(isUpload),
  explain(() => {
    throw { id: "gone" };
  }),
];
