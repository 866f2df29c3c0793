import { FluxError } from "../values/fluxError.js";
import { quote } from "../values/quote.js";

/** Also for an argument that a signature calls optional, and that the reference requires all the same. */
export function missingArgument(name: string): FluxError {
  return new FluxError(`missing required keyword argument ${quote(name)}`);
}
