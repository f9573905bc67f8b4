interface PagerProps {
  sizes?: number[];
  anchor?: string | null;
  tone?: "plain" | "loud";
  limit?: number;
}

function describePager({
  sizes = [] as number[],
  anchor = null as string | null,
  tone = "plain" as "plain" | "loud",
  limit = undefined as unknown as number, // left: passed-on
}: PagerProps): string {
  return [sizes.length, anchor?.length, tone === "loud", limit + 1].join();
}

const countPages: (props: PagerProps) => number = ({ sizes = [] as number[] }) => sizes.length;

function toneOfPager(props: PagerProps & { gap?: number & { unit: "px" } }): string {
  const { tone = "plain" as "plain" | "loud" } = props;
  const { gap = 0 as number & { unit: "px" } } = props; // left: unrelated-types
  return tone + String(gap);
}

// Here the default is all that gives the name its type.
function countSizes({ sizes = [] as number[] } = {}): number { // left: widens-type
  return sizes.length;
}

export const result = [describePager({ limit: 1 }), countPages({}), toneOfPager({}), countSizes()];
