import { define } from "../../interpreter/define.js";
import { bitsOfFloat, floatOfBits, scaleFloat, splitFloat } from "../../values/floatBits.js";
import { FluxRecord } from "../../values/record.js";
import { UInt } from "../../values/value.js";
import { binary, passNull, refuseNull, unary } from "./floatFunction.js";

/** JavaScript has one NaN. These are the bits of the one that `math.NaN` and `float` give in the reference. */
const NAN_BITS = 0x7ff8_0000_0000_0001n;

export const float64bits = define({
  signature: "(f: float) => uint",
  summary: "The IEEE 754 bits of a float.",
  onMismatch: passNull("uint"),
  call: ({ f }) => new UInt(Number.isNaN(f) ? NAN_BITS : bitsOfFloat(f)),
});

export const float64frombits = define({
  signature: "(b: uint) => float",
  summary: "The float that has the given IEEE 754 bits.",
  onMismatch: passNull("float"),
  call: ({ b }) => floatOfBits(b.value),
});

export const frexp = define({
  signature: "(f: float) => {exp: int, frac: float}",
  summary: "Splits a float into a fraction, of size 0.5 up to 1, and a power of two.",
  onMismatch: refuseNull("frexp"),
  call({ f }) {
    const [frac, exponent] = splitFloat(f);
    return FluxRecord.of({ frac, exp: BigInt(exponent) });
  },
});

export const ldexp = define({
  signature: "(frac: float, exp: int) => float",
  summary: "`frac` times 2 to the power of `exp`.",
  onMismatch: passNull("float"),
  call: ({ frac, exp }) => scaleFloat(frac, Number(exp)),
});

export const logb = unary(binaryExponent, "The binary exponent, as a float.");

export const ilogb = define({
  signature: "(x: float) => int",
  summary: "The binary exponent. 0 gives the least 32-bit int; NaN and the infinities give the greatest.",
  onMismatch: passNull("int"),
  call: ({ x }) => BigInt(x === 0 ? -(2 ** 31) : Number.isFinite(x) ? binaryExponent(x) : 2 ** 31 - 1),
});

export const nextafter = binary(nextFloat, "The float next to x in the direction of y.");

function binaryExponent(value: number): number {
  if (value === 0) return Number.NEGATIVE_INFINITY;
  return Number.isFinite(value) ? splitFloat(value)[1] - 1 : Math.abs(value);
}

function nextFloat(from: number, towards: number): number {
  if (Number.isNaN(from) || Number.isNaN(towards)) return Number.NaN;
  if (from === towards) return from;
  if (from === 0) return Math.sign(towards) * Number.MIN_VALUE;
  const awayFromZero = towards > from === from > 0;
  return floatOfBits(bitsOfFloat(from) + (awayFromZero ? 1n : -1n));
}
