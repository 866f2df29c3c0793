import { define } from "../../interpreter/define.js";
import { hasSignBit } from "../../values/floatBits.js";
import { FluxRecord } from "../../values/record.js";
import { binary, refuseNull, unary } from "./floatFunction.js";

export const ceil = unary(Math.ceil, "Rounds up to a whole number.");
export const floor = unary(Math.floor, "Rounds down to a whole number.");
export const trunc = unary(Math.trunc, "Rounds towards zero.");
export const round = unary(
  (value) => Math.sign(value) * Math.round(Math.abs(value)),
  "Rounds to the nearest whole number, and halves away from zero.",
);
export const roundtoeven = unary(roundToEven, "Rounds to the nearest whole number, and halves to the even one.");
export const mod = binary((dividend, divisor) => dividend % divisor, "The remainder of x / y, with the sign of x.");
export const remainder = binary(nearestRemainder, "The distance of x from the nearest multiple of y, with its sign.");

export const modf = define({
  signature: "(f: float) => {frac: float, int: float}",
  summary: "The whole part and the fraction, both with the sign of f.",
  onMismatch: refuseNull("modf"),
  call: ({ f }) => FluxRecord.of({ int: Math.trunc(f), frac: f % 1 }),
});

function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** IEEE 754's remainder: halfway between two multiples, the even one is taken. Each step is exact. */
function nearestRemainder(dividend: number, divisor: number): number {
  const step = Math.abs(divisor);
  let rest = Math.abs(dividend) % (2 * step);
  if (2 * rest > step) {
    rest -= step;
    if (2 * rest >= step) rest -= step;
  }
  return hasSignBit(dividend) ? -rest : rest;
}
