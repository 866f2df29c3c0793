export { j0, j1, jn, y0, y1, yn } from "./bessel.js";
export {
  euler as e,
  ln2,
  ln10,
  log2e,
  log10e,
  maxfloat,
  maxint,
  maxuint,
  minint,
  phi,
  pi,
  smallestNonzeroFloat,
  sqrt2,
  sqrte,
  sqrtphi,
  sqrtpi,
} from "./constants.js";
export { erf, erfc, erfcinv, erfinv } from "./errorFunction.js";
export { gamma, lgamma } from "./gamma.js";
export { isInf, isNotANumber as isNaN, mInf, notANumber as NaN } from "./nonFinite.js";
export { cbrt, exp, exp2, expm1, hypot, log, log1p, log2, log10, pow, pow10, sqrt } from "./powers.js";
export { float64bits, float64frombits, frexp, ilogb, ldexp, logb, nextafter } from "./representation.js";
export { ceil, floor, mod, modf, remainder, round, roundtoeven, trunc } from "./rounding.js";
export { abs, copysign, dim, mMax, mMin, signbit } from "./signs.js";
export {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cos,
  cosh,
  sin,
  sincos,
  sinh,
  tan,
  tanh,
} from "./trigonometry.js";
