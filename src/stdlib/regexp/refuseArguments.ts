import type { Mismatch } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { Null, type Value } from "../../values/value.js";
import { describeArgument } from "../shared/text/describeArgument.js";

/** When one argument is null, the reference lists them all. */
export function refuseArguments(_: Mismatch, given: ReadonlyMap<string, Value | undefined>): never {
  const parts = [...given].map(([name, value]) => `argument ${name} of ${describeArgument(value ?? Null.untyped)}`);
  const list = parts.length < 3 ? parts.join(" and ") : `${parts.slice(0, -1).join(", ")}, and ${parts.at(-1)}`;
  throw new FluxError(`cannot execute function containing ${list}`);
}
