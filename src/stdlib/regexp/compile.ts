import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { Regex } from "../../values/regex.js";
import { describeArgument } from "../shared/text/describeArgument.js";

/** A row function often compiles the same pattern for every row. */
let latest: Regex | undefined;

export const compile = define({
  signature: "(v: string) => regexp",
  summary: "Reads a regular expression in RE2 syntax from a string.",
  onMismatch({ value }) {
    throw new FluxError(`cannot convert argument v of ${describeArgument(value)} to Regex`);
  },
  call({ v }) {
    if (latest?.source !== v) latest = Regex.checked(v);
    return latest;
  },
});
