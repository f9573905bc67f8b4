// Text that means something to a browser, a Markdown renderer or a terminal.
export const ODD_NAME = 'src/<img src=x onerror=alert(1)> `a|b` "é"\u001b[31m\n#.ts';
export const ODD_TEXT = "</script><script>window.hacked = 1</script><!-- ``` | \u001b[2J\u009b\u202e {0}";
export const ODD_FILES = {
  [ODD_NAME]: `declare function take(value: string, note: string): number;
export const fixed = (text: string): number => take(text as string, "${ODD_TEXT}");
export const left = (key: Record<string, string | number>): number => take(key["${ODD_TEXT}"] as string, "");
`,
};
// oxlint-disable-next-line no-control-regex -- finding them is the point
export const CONTROLS = /[\u001b\u009b\u202e]/;

/** A stored report, grown to this many findings by copying its files into numbered folders. */
export function inflate(report, count) {
  const copies = Array.from(
    { length: Math.ceil(count / report.findings.length) },
    (_, index) => `p${index}/`,
  );
  const spread = (items) =>
    copies.flatMap((folder) => items.map((each) => ({ ...each, file: folder + each.file })));
  return { ...report, findings: spread(report.findings), changes: spread(report.changes) };
}
