import { define } from "../../../interpreter/define.js";
import { FluxError } from "../../../values/fluxError.js";
import { Null } from "../../../values/value.js";

export const nullValue = define({
  signature: "(?type: string) => A where A: Basic",
  summary: "A null of the named type, or of none.",
  call({ type }) {
    const found = type === undefined ? Null.untyped : Object.values(Null.of).find(({ nature }) => nature === type);
    if (!found) throw new FluxError(`Invalid null type \`${type}\``);
    return found;
  },
});
