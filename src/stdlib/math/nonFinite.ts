import { define } from "../../interpreter/define.js";
import { passNull } from "./floatFunction.js";

export const notANumber = define({
  signature: "() => float",
  summary: "The float that is not a number.",
  call: () => Number.NaN,
});

export const isNotANumber = define({
  signature: "(f: float) => bool",
  summary: "Whether a float is NaN.",
  onMismatch: passNull("bool"),
  call: ({ f }) => Number.isNaN(f),
});

export const mInf = define({
  signature: "(sign: int) => float",
  summary: "-Inf if `sign` is negative, and +Inf otherwise.",
  onMismatch: passNull("float"),
  call: ({ sign }) => (sign < 0n ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY),
});

export const isInf = define({
  signature: "(f: float, sign: int) => bool",
  summary: "Whether a float is an infinity of the given sign, or of either if `sign` is 0.",
  onMismatch: passNull("bool"),
  call: ({ f, sign }) =>
    (sign >= 0n && f === Number.POSITIVE_INFINITY) || (sign <= 0n && f === Number.NEGATIVE_INFINITY),
});
