import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { describeArgument } from "../shared/text/describeArgument.js";

export const quoteMeta = define({
  signature: "(v: string) => string",
  summary: "Escapes the characters that have a meaning in a regular expression.",
  onMismatch({ value }) {
    const argument = describeArgument(value);
    throw new FluxError(`cannot escape all regular expression metacharacters inside argument v of ${argument}`);
  },
  call: ({ v }) => v.replace(/[\\.+*?()|[\]{}^$]/g, "\\$&"),
});
