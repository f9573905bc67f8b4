declare function expect<T>(actual: T): { toBe(wanted: T): void };
type Declined = { verdict: "declined"; declineCode: string | undefined };
type Approved = { verdict: "approved" };

export function checks(reply: Declined | Approved): void {
  expect((reply as Declined).declineCode).toBe("E404"); // left: reads-worse
}
