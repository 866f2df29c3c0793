import { DiagnosticError, type Location } from "../syntax/diagnostic.js";

/** An error in how tests are set up or asked for, as opposed to one in a script. */
export function suiteError(message: string, hint?: string, location?: Location): DiagnosticError {
  return new DiagnosticError({ phase: "suite", message, ...(location && { location }), ...(hint && { hint }) });
}
