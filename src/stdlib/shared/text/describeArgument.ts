import { display } from "../../../values/display.js";
import { natureOf } from "../../../values/nature.js";
import { Null, type Value } from "../../../values/value.js";

/** An argument as the text packages show it when they refuse it: `type string value <nil>`. */
export function describeArgument(value: Value): string {
  const shown = value === Null.untyped ? "{}" : value instanceof Null ? "<nil>" : display(value);
  return `type ${natureOf(value)} value ${shown}`;
}
