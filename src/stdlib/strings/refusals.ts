// What the package says about an argument that is null, or comes from a column of another type.
import type { Mismatch } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { natureOf } from "../../values/nature.js";
import { quote } from "../../values/quote.js";
import { Null, type Value } from "../../values/value.js";
import { describeArgument } from "../shared/text/describeArgument.js";

export function refuseArgument(mismatch: Mismatch): never {
  const { name, value, expected } = mismatch;
  refuse(`expected argument ${quote(name)} to be of type ${expected}, got ${describeArgument(value)}`, mismatch);
}

/** The reference speaks of upper case for every function that takes one string and gives one. */
export function refuseToConvert(mismatch: Mismatch): never {
  refuse(`cannot convert argument of ${describeArgument(mismatch.value)} to upper case`, mismatch);
}

export function refuseToInspect(mismatch: Mismatch): never {
  refuse("procedure cannot be executed", mismatch);
}

export function refuseElement(element: Value): never {
  const found = element instanceof Null ? "string value <nil>" : natureOf(element);
  throw new FluxError(`expected elements of argument "arr" to be of type string, got type ${found}`, "unknown");
}

function refuse(message: string, { name, value }: Mismatch): never {
  throw new FluxError(message, "unknown", value instanceof Null ? `${name} is null here` : undefined);
}
