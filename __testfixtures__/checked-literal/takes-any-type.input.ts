interface Field {
  value: string;
}
declare function find<T = unknown>(selector: string): T;
declare function fill(form: { name: Field }): void;

export function read(): string[] {
  const form = { name: find("#name") } as { name: Field }; // left: feeds-inference
  const fields = [find("#a"), find("#b")] as Field[]; // left: feeds-inference
  const later = (() => find("#c")) as () => Field; // left: feeds-inference
  const byName = new Map([["d", find("#d")]]) as Map<string, Field>; // left: feeds-inference
  fill({ name: find("#e") } as { name: Field }); // left: feeds-inference
  fill({ name: find("#f") as unknown as Field }); // left: feeds-inference
  return [form.name.value, fields[0].value, later().value, byName.get("d")?.value ?? ""];
}
