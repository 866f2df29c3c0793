import { type Constant, defineConstant } from "../../interpreter/define.js";
import { MAX_INT, MAX_UINT, MIN_INT } from "../../values/integer.js";
import { UInt } from "../../values/value.js";

function float(value: number, summary: string): Constant {
  return defineConstant({ signature: "float", summary, value });
}

export const pi = float(Math.PI, "The ratio of a circle's circumference to its diameter.");
export const euler = float(Math.E, "The base of the natural logarithm.");
export const phi = float(1.618033988749895, "The golden ratio.");
export const sqrt2 = float(Math.SQRT2, "The square root of 2.");
export const sqrte = float(1.6487212707001282, "The square root of e.");
export const sqrtpi = float(1.772453850905516, "The square root of pi.");
export const sqrtphi = float(1.272019649514069, "The square root of the golden ratio.");
export const ln2 = float(Math.LN2, "The natural logarithm of 2.");
export const log2e = float(Math.LOG2E, "The binary logarithm of e.");
export const ln10 = float(Math.LN10, "The natural logarithm of 10.");
export const log10e = float(Math.LOG10E, "The decimal logarithm of e.");
export const maxfloat = float(Number.MAX_VALUE, "The greatest finite float.");
export const smallestNonzeroFloat = float(Number.MIN_VALUE, "The least positive float.");

export const maxint = defineConstant({ signature: "int", summary: "The greatest int.", value: MAX_INT });
export const minint = defineConstant({ signature: "int", summary: "The least int.", value: MIN_INT });
export const maxuint = defineConstant({ signature: "uint", summary: "The greatest uint.", value: new UInt(MAX_UINT) });
