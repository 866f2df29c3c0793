import { type Builtin, define } from "../../interpreter/define.js";
import { UInt } from "../../values/value.js";
import { shiftLeft, shiftRight } from "./shift.js";

function unsigned(operate: (left: bigint, right: bigint) => bigint, summary: string): Builtin<{ a: UInt; b: UInt }> {
  return define({
    signature: "(a: uint, b: uint) => uint",
    summary,
    call: ({ a, b }) => new UInt(operate(a.value, b.value)),
  });
}

export const uand = unsigned((left, right) => left & right, "The bits set in both uints.");
export const uor = unsigned((left, right) => left | right, "The bits set in either uint.");
export const uxor = unsigned((left, right) => left ^ right, "The bits set in just one of two uints.");
export const uclear = unsigned((left, right) => left & ~right, "The bits of the uint `a` that are not set in `b`.");
export const ulshift = unsigned(shiftLeft, "Shifts the uint `a` left by `b` bits.");
export const urshift = unsigned(shiftRight, "Shifts the uint `a` right by `b` bits.");

export const unot = define({
  signature: "(a: uint) => uint",
  summary: "Inverts every bit of a uint.",
  call: ({ a }) => new UInt(~a.value),
});
