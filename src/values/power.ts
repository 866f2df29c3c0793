import { scaleFloat, splitFloat } from "./floatBits.js";

/** Past this power of two, no later factor can bring a product back into range. */
const OUT_OF_RANGE = 4096;

/**
 * IEEE 754's power. JavaScript's gives NaN for 1 to a NaN, and for ±1 to an infinity. The whole part of the
 * exponent is done by repeated squaring, which rounds as the reference does: 1.1 ^ 10.0 has the same last digit.
 */
export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1;
  if (base === 0 || !Number.isFinite(base) || !(Math.abs(exponent) < 2 ** 63)) return base ** exponent;
  if (Math.abs(exponent) === 0.5) return exponent > 0 ? Math.sqrt(base) : 1 / Math.sqrt(base);

  const size = Math.abs(exponent);
  let whole = size % 1 > 0.5 ? Math.ceil(size) : Math.floor(size);
  let product = size === whole ? 1 : Math.exp((size - whole) * Math.log(base));
  let scale = 0;
  // Powers of two are kept apart, so that nothing overflows on the way to a result in range.
  let [square, squareScale] = splitFloat(base);
  for (; whole > 0; whole = Math.floor(whole / 2)) {
    if (Math.abs(squareScale) > OUT_OF_RANGE) {
      scale += squareScale;
      break;
    }
    if (whole % 2 === 1) {
      product *= square;
      scale += squareScale;
    }
    const [fraction, shift] = splitFloat(square * square);
    square = fraction;
    squareScale = 2 * squareScale + shift;
  }
  return exponent < 0 ? scaleFloat(1 / product, -scale) : scaleFloat(product, scale);
}
