import { define } from "../../interpreter/define.js";
import { natureOf } from "../../values/nature.js";
import { Null } from "../../values/value.js";

export const isType = define({
  signature: "(type: string, v: A) => bool where A: Basic",
  summary: "Whether a value has the named basic type. A null cell has its column's type.",
  call: ({ type, v }) => natureOf(v) === type && Object.hasOwn(Null.of, type),
});
