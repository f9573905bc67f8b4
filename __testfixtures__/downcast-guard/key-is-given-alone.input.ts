interface Visit { visitPath: string }
interface SignedVisit extends Visit { visitor: string; visitToken: string }

// Such a visit has the key and no token, so a test for the key must not bear the type's name.
function greet(visit: Visit): void {
  (visit as SignedVisit).visitor = "wren"; // left: to-subtype
}
function isGreeted(visit: Visit): boolean {
  return (visit as SignedVisit).visitor === "wren";
}

interface Draft { draftTitle: string }
interface Published extends Draft { permalink: string; publishedOn: number }
export const reserve = (draft: Draft): Draft => Object.assign(draft, { permalink: "/soon" });
export const isReserved = (draft: Draft): boolean => (draft as Published).permalink === "/soon";

const visit = { visitPath: "/" };
export const result = [isGreeted(visit), greet(visit), isGreeted(visit)];
