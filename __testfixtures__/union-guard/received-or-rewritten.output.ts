interface Creation {
  operation: "create";
  remark?: string;
}
interface Update {
  operation: "update";
}

function remarkOf(command: Creation | Update): string {
  return (command as Creation).remark ?? ""; // left: reads-worse
}

function handle(request: { body: any }): string {
  const command: Creation | Update = request.body;
  return remarkOf(command);
}

interface Titled {
  heading: string;
}
interface Linked {
  address: string;
}
const form: Titled = { heading: "Untitled" };

function change(field: keyof Titled, value: string): void {
  form[field] = value;
}

function isTitled(value: Titled | Linked): value is Titled {
  return "heading" in value;
}

function isLinked(value: Titled | Linked): value is Linked {
  return "address" in value;
}

function labelOf(item: Titled | Linked): string {
  return (isTitled(item) && item.heading) || (isLinked(item) && item.address) || "(none)";
}

change("heading", "");
export const result = [handle({ body: { operation: "update", remark: "hi" } }), labelOf(form)];
