import { DiagnosticError } from "../../syntax/diagnostic.js";

/** A fault in how a test sets up its script. It is not the script's error, so a test can neither expect nor catch it. */
export function brokenTest(message: string, hint?: string): DiagnosticError {
  return new DiagnosticError({ phase: "suite", message, ...(hint !== undefined && { hint }) });
}
