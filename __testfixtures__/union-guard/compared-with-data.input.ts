// The other side has a literal type, and is missing all the same.
type Signed = { deed: "signed"; version: string };
type Deed = Signed | { deed: "blank" };
const isCurrent = (deed: Deed, form: { version: "2" }) => (deed as Signed).version === form.version; // left: tested-later
export const result = isCurrent({ deed: "blank" }, JSON.parse("{}"));
