import { DiagnosticError, type Location } from "./diagnostic.js";

/** A fault in how tests are set up or asked for. It is not a script's error, so a test can neither expect nor catch it. */
export function suiteError(message: string, hint?: string, location?: Location): DiagnosticError {
  return new DiagnosticError({ phase: "suite", message, ...(location && { location }), ...(hint && { hint }) });
}
