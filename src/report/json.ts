import { REASONS } from "../model/reasons.js";
import type { Migration } from "../model/result.js";
import { summarise } from "./summary.js";

export function jsonReport(migration: Migration): string {
  const findings = migration.findings.map((finding) =>
    finding.status === "left" ? { ...finding, next: REASONS[finding.reason].next } : finding,
  );
  const report = { schemaVersion: 1, summary: summarise(migration), findings, warnings: migration.warnings };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
