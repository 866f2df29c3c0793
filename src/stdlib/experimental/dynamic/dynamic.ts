import { define } from "../../../interpreter/define.js";
import { enforceSize } from "../../../values/enforceSize.js";
import { FluxRecord } from "../../../values/record.js";
import { Dynamic, isArray, type Value } from "../../../values/value.js";

export const dynamic = define({
  signature: "(v: A) => dynamic",
  summary: "Wraps a value, and the members of its arrays and records, so that types are checked only at run time.",
  call({ v }) {
    enforceSize(v);
    return wrap(v);
  },
});

function wrap(value: Value): Dynamic {
  if (value instanceof Dynamic) return value;
  if (isArray(value)) return new Dynamic(value.map(wrap));
  if (!(value instanceof FluxRecord)) return new Dynamic(value);
  return new Dynamic(FluxRecord.fromEntries(value.entries().map(([label, member]) => [label, wrap(member)])));
}
