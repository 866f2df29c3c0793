import { define } from "../../../interpreter/define.js";
import { FluxError } from "../../../values/fluxError.js";
import { describeType } from "../../../values/nature.js";
import { isArray, isNull, type Value } from "../../../values/value.js";

export const asArray = define({
  signature: "(<-v: dynamic) => [dynamic]",
  summary: "The elements of a dynamic value that holds an array.",
  onMismatch: ({ value }) => refuse(value),
  call: ({ v }) => (isArray(v.inner) ? v.inner : refuse(v.inner)),
});

function refuse(value: Value): never {
  throw new FluxError(`unable to convert ${isNull(value) ? "<null>" : describeType(value)} to array`);
}
