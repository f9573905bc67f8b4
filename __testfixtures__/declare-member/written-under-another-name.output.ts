function prefixCode(fault: Error) {
  (fault as any).wireCode = `HTTP_${(fault as any).wireCode}`; // left: missing-member, missing-member
}

function failWith(status: number) {
  const fault: Error & { wireCode?: unknown } = new Error("failed");
  fault.wireCode = status;
  prefixCode(fault);
  throw fault;
}

(globalThis as any).themeFlags = { dark: false }; // left: missing-member
function setTheme(mode: string) {
  const flags = (globalThis as any).themeFlags; // left: missing-member
  flags.dark = mode;
}

(globalThis as any).layoutFlags = { wide: false }; // left: missing-member
function setLayout(mode: string) {
  const { layoutFlags } = globalThis as any; // left: silences-mismatch
  layoutFlags.wide = mode;
}

export const result = [failWith.name, setTheme("auto"), setLayout("auto")];
