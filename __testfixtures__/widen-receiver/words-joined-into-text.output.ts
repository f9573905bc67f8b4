type Reach = "line" | "next-line" | "block";

const directive = (reach: "line" | "next-line"): string => `disable-${reach}`;

function extend(found: { reach: Reach }): string {
  return directive(found.reach as "line" | "next-line"); // left: passed-on
}

export const result = extend({ reach: "line" });
