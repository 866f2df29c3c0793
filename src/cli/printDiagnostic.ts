import type { Diagnostic } from "../syntax/diagnostic.js";
import { formatDiagnostic } from "../syntax/formatDiagnostic.js";
import { loadDependency } from "../syntax/loadDependency.js";

const picocolors = loadDependency<typeof import("picocolors")>("picocolors");

/** Writes to standard error, in colour on a terminal unless NO_COLOR is set. */
export function printDiagnostic(diagnostic: Diagnostic): void {
  const style = process.stderr.isTTY ? picocolors().createColors(process.stderr.hasColors()) : {};
  process.stderr.write(`${formatDiagnostic(diagnostic, style)}\n`);
}
