import { type Builtin, define } from "../../interpreter/define.js";
import { wrapInt } from "../../values/integer.js";
import { shiftLeft, shiftRight } from "./shift.js";

function signed(operate: (left: bigint, right: bigint) => bigint, summary: string): Builtin<{ a: bigint; b: bigint }> {
  return define({ signature: "(a: int, b: int) => int", summary, call: ({ a, b }) => wrapInt(operate(a, b)) });
}

export const sand = signed((left, right) => left & right, "The bits set in both ints.");
export const sor = signed((left, right) => left | right, "The bits set in either int.");
export const sxor = signed((left, right) => left ^ right, "The bits set in just one of two ints.");
export const sclear = signed((left, right) => left & ~right, "The bits of the int `a` that are not set in `b`.");
export const slshift = signed(shiftLeft, "Shifts the int `a` left by `b` bits.");
export const srshift = signed(shiftRight, "Shifts the int `a` right by `b` bits, keeping its sign.");

export const snot = define({
  signature: "(a: int) => int",
  summary: "Inverts every bit of an int.",
  call: ({ a }) => ~a,
});
