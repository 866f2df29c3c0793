import { FluxError } from "../../values/fluxError.js";
import { describeType } from "../../values/nature.js";
import { Regex } from "../../values/regex.js";
import type { Value } from "../../values/value.js";

/** An argument that is either a text or a regular expression, which no Flux type can say. */
export function readPattern(name: string, value: Value): string | Regex {
  if (typeof value === "string" || value instanceof Regex) return value;
  throw new FluxError(`${name} must be a string or a regular expression, not ${describeType(value)}`);
}
