import { type Diagnostic, DiagnosticError } from "../syntax/diagnostic.js";

export type Attempt<Value> =
  { readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: Diagnostic };

/** Gives the diagnostic that an action throws as a value, so that one bad file or testcase stops no other. */
export function attempt<Value>(action: () => Value): Attempt<Value> {
  try {
    return { value: action() };
  } catch (error) {
    if (error instanceof DiagnosticError) return { error: error.diagnostic };
    throw error;
  }
}
